import type { IntlShape } from 'react-intl';
import { titleOf } from '../../editor/titleOf';
import { config } from '../../registry/config';
import type { BlockData } from '../../registry/types/content';
import type { Schema } from '../../registry/types/schema';
import { sidebarSchema } from '../../widgets/form/blockScope';

export function blockTitle(data: BlockData, intl: IntlShape): string {
  const block = config.blocks.blocksConfig[data['@type']];
  return block ? titleOf(block, intl) : data['@type'];
}

export function blockSchemaOf(data: BlockData, intl: IntlShape): Schema | undefined {
  return sidebarSchema(config.blocks.blocksConfig[data['@type']], data, intl);
}
