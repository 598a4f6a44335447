import { anchorOf, slugOf, visibleText } from '../../document/anchors';
import { getBlocks } from '../../document/blockFields';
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

/** The headings of the page's top-level blocks that `toc` asks for, as a tree. */
export function tocEntriesOf(
  page: BlockHolder,
  toc: BlockData,
  blocksConfig: BlocksConfig,
): TocEntry[] {
  const levels: unknown[] = Array.isArray(toc.levels) ? toc.levels : [];
  const blocks = new Map(walkBlocks(page).map(({ id, data }) => [id, data]));
  const flat = getBlocks(page).flatMap(([block, data]) =>
    headingsOf(data, toc, blocksConfig).flatMap(([level, text, id = block]): TocEntry[] => {
      const title = String(text ?? '').trim();
      if (!title || (levels.length > 0 && !levels.includes(`h${level}`))) return [];
      const anchor = anchorOf(id, blocks.get(id) ?? data, page) ?? (slugOf(title) || id);
      return [{ id, level, title, anchor, items: [] }];
    }),
  );
  return nest(flat);
}
