import { readFileSync } from 'node:fs';
import { escapeHtml, jsonScript } from './escape';

interface ChunkGroup {
  assets: Array<string | { name: string }>;
  chunks: Array<string | number>;
}

interface Stats {
  publicPath: string;
  namedChunkGroups: Record<string, ChunkGroup | undefined>;
}

export interface AssetTags {
  styles: string;
  scripts: string;
}

const ENTRY = 'client';
const MAX_REMEMBERED = 500;

function tagsFor({ publicPath, namedChunkGroups }: Stats, chunkNames: string[]): AssetTags {
  const names = chunkNames.filter((name) => namedChunkGroups[name]);
  const groupsOf = (list: string[]): ChunkGroup[] =>
    list.flatMap((name) => namedChunkGroups[name] ?? []);
  const files = groupsOf([ENTRY, ...names])
    .flatMap((group) =>
      group.assets.map((asset) => (typeof asset === 'string' ? asset : asset.name)),
    )
    .filter((file) => !file.includes('.hot-update.'));
  const urls = (extension: string): string[] =>
    [...new Set(files)]
      .filter((file) => file.endsWith(extension))
      .map((file) => escapeHtml(publicPath + file));
  const chunkIds = groupsOf(names).flatMap((group) => group.chunks);
  const crossOrigin = publicPath.startsWith('/') ? '' : ' crossorigin';
  return {
    styles: urls('.css')
      .map((url) => `<link rel="stylesheet" href="${url}">`)
      .join(''),
    scripts: [
      // These two tell `loadableReady` which chunks the page was rendered with.
      jsonScript('__LOADABLE_REQUIRED_CHUNKS__', chunkIds),
      jsonScript('__LOADABLE_REQUIRED_CHUNKS___ext', { namedChunks: names }),
      ...urls('.js').map((url) => `<script defer src="${url}"${crossOrigin}></script>`),
    ].join(''),
  };
}

/** Gives the tags for the entry and the named chunks. In development the build keeps changing. */
export function assetFinder(statsFile: string): (chunkNames: string[]) => AssetTags {
  const read = (): Stats => JSON.parse(readFileSync(statsFile, 'utf8')) as Stats;
  if (__DEVELOPMENT__) return (chunkNames) => tagsFor(read(), chunkNames);
  const stats = read();
  const remembered = new Map<string, AssetTags>();
  return (chunkNames) => {
    const key = chunkNames.join('\n');
    const tags = remembered.get(key) ?? tagsFor(stats, chunkNames);
    if (remembered.size < MAX_REMEMBERED) remembered.set(key, tags);
    return tags;
  };
}
