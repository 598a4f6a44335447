import { defineMessages } from 'react-intl';
import type { IntlShape } from 'react-intl';
import type { BlockData } from '../../registry/types/content';
import { linkOf } from './stored';

const messages = defineMessages({
  numbered: { id: 'Tab {number}', defaultMessage: 'Tab {number}' },
});

/** A tab's own name, else that of the page it shows, else its number. */
export function tabTitle(data: BlockData, index: number, intl: IntlShape): string {
  const named = [data.title, linkOf(data)?.title].find(
    (title): title is string => typeof title === 'string' && title.trim() !== '',
  );
  return named ?? intl.formatMessage(messages.numbered, { number: index + 1 });
}
