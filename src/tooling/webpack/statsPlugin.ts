import { createRequire } from 'node:module';
import path from 'node:path';
import type { StatsChunkGroup, StatsCompilation, WebpackPluginFunction } from 'webpack';
import { writeIfChanged } from '../files';

// The plugin has no type declarations.
const LoadablePlugin = createRequire(__filename)('@loadable/webpack-plugin');

export const statsFile = 'loadable-stats.json';

export function trimStats(stats: StatsCompilation): object {
  const { publicPath, namedChunkGroups = {}, chunks: all = [] } = stats;
  // The browser waits for each listed chunk to run, which one that is only CSS never does.
  const scripts = new Set(
    all.filter(({ files }) => files?.some((file) => file.endsWith('.js'))).map(({ id }) => id),
  );
  function trimGroup({ assets = [], chunks = [] }: StatsChunkGroup): object {
    const lasting = assets.filter(({ name }) => !name.includes('.hot-update.'));
    return {
      assets: lasting.map(({ name }) => ({ name })),
      chunks: chunks.filter((id) => scripts.has(id)),
    };
  }
  const groups = Object.entries(namedChunkGroups).map(([name, group]) => [name, trimGroup(group)]);
  return { publicPath, namedChunkGroups: Object.fromEntries(groups) };
}

/** Tells the server which files each chunk has. Written beside it, where visitors cannot fetch it. */
export function statsPlugin(folder: string): WebpackPluginFunction {
  return (compiler) => {
    const loadable = new LoadablePlugin({ writeToDisk: true, outputAsset: false });
    loadable.writeAssetsFile = (json: string): void => {
      const stats = trimStats(JSON.parse(json));
      writeIfChanged(path.join(folder, statsFile), JSON.stringify(stats));
    };
    loadable.apply(compiler);
  };
}
