import type { IntlShape } from 'react-intl';
import { anchorOf, slugOf, visibleText } from '../../document/anchors';
import { getBlocks, hasBlocksData } from '../../document/blockFields';
import { regionFields } from '../../document/regions';
import { walkBlocks } from '../../document/walk';
import type { BlocksConfig, TocHeading } from '../../registry/types/blocks';
import type { BlockData, BlockHolder, SlateNode } from '../../registry/types/content';

export interface TocEntry {
  /** The block's id. */
  id: string;
  level: number;
  title: string;
  anchor: string;
  items: TocEntry[];
}

function textHeading(data: BlockData): TocHeading | null {
  const first: SlateNode | undefined = Array.isArray(data.value) ? data.value[0] : undefined;
  if (!first) return null;
  const tag = (data.override_toc && data.level) || first.type;
  const title = (data.override_toc && data.entry_text) || visibleText(first);
  const level = /^h([1-6])$/.exec(String(tag))?.[1];
  return level ? [Number(level), String(title)] : null;
}

function headingsOf(data: BlockData, toc: BlockData, blocksConfig: BlocksConfig): TocHeading[] {
  const { tocEntries, tocEntry } = blocksConfig[data['@type']] ?? {};
  const own = tocEntry ?? (data['@type'] === 'slate' ? textHeading : undefined);
  return (tocEntries?.(data, toc) ?? [own?.(data, toc)]).flatMap((one) => (one ? [one] : []));
}

/** A holder's blocks, each followed by its cells or regions, unless it lists its headings itself. */
function listedBlocks(
  blocks: Array<[string, BlockData]>,
  blocksConfig: BlocksConfig,
  intl: IntlShape | undefined,
): Array<[string, BlockData]> {
  return blocks.flatMap((entry) => {
    const [data, block] = [entry[1], blocksConfig[entry[1]['@type']]];
    if (block?.tocEntries || !hasBlocksData(data)) return [entry];
    const regions = intl ? [...regionFields(block, data, intl).keys()] : [];
    const children =
      data['@type'] === 'gridBlock'
        ? getBlocks(data)
        : regions.flatMap((region) => getBlocks(data, region));
    return [entry, ...listedBlocks(children, blocksConfig, intl)];
  });
}

function nest(flat: TocEntry[]): TocEntry[] {
  const top: TocEntry[] = [];
  let open: TocEntry[] = [];
  for (const entry of flat) {
    open = open.filter(({ level }) => level < entry.level);
    (open.at(-1)?.items ?? top).push(entry);
    open.push(entry);
  }
  return top;
}

/** The headings of the page's blocks that `toc` asks for, as a tree. Schemas need `intl`. */
export function tocEntriesOf(
  page: BlockHolder,
  toc: BlockData,
  blocksConfig: BlocksConfig,
  intl?: IntlShape,
): TocEntry[] {
  const levels: unknown[] = Array.isArray(toc.levels) ? toc.levels : [];
  const blocks = new Map(walkBlocks(page).map(({ id, data }) => [id, data]));
  const flat = listedBlocks(getBlocks(page), blocksConfig, intl).flatMap(([block, data]) =>
    headingsOf(data, toc, blocksConfig).flatMap(([level, text, id = block]): TocEntry[] => {
      const title = String(text ?? '').trim();
      if (!title || (levels.length > 0 && !levels.includes(`h${level}`))) return [];
      const anchor = anchorOf(id, blocks.get(id) ?? data, page) ?? (slugOf(title) || id);
      return [{ id, level, title, anchor, items: [] }];
    }),
  );
  return nest(flat);
}
