import type { IntlShape } from 'react-intl';
import { newBlockData } from '../../document/migrate';
import { newId } from '../../document/newId';
import { config } from '../../registry/config';
import type { BlockData, BlockHolder } from '../../registry/types/content';

/** A new block's id and data, after its type's `initialValue` has had its say. */
export function createBlock(
  start: BlockData,
  formData: BlockHolder,
  intl: IntlShape,
  blocksConfig = config.blocks.blocksConfig,
): [id: string, data: BlockData] {
  const id = newId();
  const blockConfig = blocksConfig[start['@type']];
  if (!blockConfig) return [id, start];
  const value = { ...newBlockData(start['@type'], blockConfig), ...start };
  return [id, blockConfig.initialValue?.({ id, value, formData, intl }) ?? value];
}
