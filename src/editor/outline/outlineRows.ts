import { hasBlocksData } from '../../document/blockFields';
import { isRecord } from '../../document/guards';
import { walkBlocks } from '../../document/walk';
import { config } from '../../registry/config';
import type { BlockData, BlockHolder } from '../../registry/types/content';

const EXCERPT_LENGTH = 60;

export interface Row {
  id: string;
  type: string;
  level: number;
  excerpt: string;
  isHeading: boolean;
  /** It holds blocks and is of no known type, as an add-on's column or tab. */
  isPanel: boolean;
}

function textOf(page: BlockHolder, data: BlockData): string {
  const type = data['@type'];
  const texts =
    type === 'title' || type === 'description'
      ? [page[type]]
      : [data.plaintext, data.title, data.alt];
  return texts.find((text): text is string => typeof text === 'string' && text !== '') ?? '';
}

export function outlineRows(page: BlockHolder): Row[] {
  const levels = new Map<string | undefined, number>();
  return walkBlocks(page).flatMap(({ id, data, path, parent }) => {
    if (path.at(-1) !== id || levels.has(id)) return [];
    const level = (levels.get(parent?.id) ?? 0) + 1;
    levels.set(id, level);
    const node: unknown = Array.isArray(data.value) ? data.value[0] : undefined;
    const isHeading =
      data['@type'] === 'title' || (isRecord(node) && /^h\d$/.test(String(node.type)));
    const excerpt = textOf(page, data).slice(0, EXCERPT_LENGTH).trim();
    const type = String(data['@type'] ?? '');
    const isPanel = !!parent && hasBlocksData(data) && !config.blocks.blocksConfig[type];
    return [{ id, type, level, excerpt, isHeading, isPanel }];
  });
}
