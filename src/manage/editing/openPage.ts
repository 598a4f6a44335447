import type { IntlShape } from 'react-intl';
import {
  getBlocks,
  getBlocksFieldname,
  getBlocksLayoutFieldname,
} from '../../document/blockFields';
import { insertBlock } from '../../document/operations/insertBlock';
import { withFreshTargets } from '../../editor/convert/targetFields';
import { createBlock } from '../../editor/draft/commands';
import { config } from '../../registry/config';
import type { BlockHolder } from '../../registry/types/content';
import type { Schema } from '../../registry/types/schema';

export function hasBlocks({ properties }: Schema): boolean {
  return Boolean(getBlocksFieldname(properties) && getBlocksLayoutFieldname(properties));
}

/** The data that editing starts from. A page that shows no block gets its type's first blocks. */
export function openPage(
  stored: BlockHolder,
  type: string,
  schema: Schema,
  intl: IntlShape,
): BlockHolder {
  if (!hasBlocks(schema)) return stored;
  if (getBlocks(stored).length > 0) return withFreshTargets(stored, intl);
  const starts = config.blocks.initialBlocks[type] ?? ['title', config.settings.defaultBlockType];
  const empty = {
    [getBlocksFieldname(schema.properties) ?? 'blocks']: {},
    [getBlocksLayoutFieldname(schema.properties) ?? 'blocks_layout']: { items: [] },
    ...stored,
  };
  return starts.reduce<BlockHolder>((page, start) => {
    const [id, data] = createBlock(
      typeof start === 'string' ? { '@type': start } : start,
      page,
      intl,
    );
    return insertBlock(page, id, data, { inside: null });
  }, empty);
}
