import { defineMessages } from 'react-intl';
import type { IntlShape } from 'react-intl';
import { EMPTY } from '../document/regions';
import { config } from '../registry/config';
import type { BlockConfig } from '../registry/types/blocks';

const messages = defineMessages({ empty: { id: 'Empty cell', defaultMessage: 'Empty cell' } });

/** Blocks and groups give their title in English, which is also its message id. */
export function titleOf(
  { id, title, titleMessage }: Pick<BlockConfig, 'id' | 'title' | 'titleMessage'>,
  intl: IntlShape,
): string {
  if (titleMessage) return intl.formatMessage(titleMessage);
  const message = { id: title, defaultMessage: title };
  return title && intl.messages[title] ? intl.formatMessage(message) : title || id;
}

/** A type that this site does not have goes by its id. */
export function typeTitle(type: string, intl: IntlShape): string {
  const block = config.blocks.blocksConfig[type];
  if (block) return titleOf(block, intl);
  return type === EMPTY ? intl.formatMessage(messages.empty) : type;
}
