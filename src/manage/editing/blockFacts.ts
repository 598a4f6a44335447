import type { IntlShape } from 'react-intl';
import { resolveBlockSchema } from '../../document/blockSchema';
import { titleOf } from '../../editor/titleOf';
import { config } from '../../registry/config';
import type { BlockData } from '../../registry/types/content';
import type { Schema } from '../../registry/types/schema';

export function blockTitle(data: BlockData, intl: IntlShape): string {
  const block = config.blocks.blocksConfig[data['@type']];
  return block ? titleOf(block, intl) : data['@type'];
}

export function blockSchemaOf(data: BlockData, intl: IntlShape): Schema | undefined {
  try {
    return resolveBlockSchema(config.blocks.blocksConfig[data['@type']], { data, intl });
  } catch {
    // An add-on's schema may need props that only its edit component has. That must not stop a save.
    return undefined;
  }
}
