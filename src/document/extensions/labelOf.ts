import type { IntlShape } from 'react-intl';
import type { Label } from '../../registry/types/inferredData';

/** As in Volto, a plain title is translated too if it is a message's id. */
export function labelOf(title: Label, intl: IntlShape): string {
  if (typeof title !== 'string') return intl.formatMessage(title);
  const message = { id: title };
  return intl.messages[title] ? intl.formatMessage(message) : title;
}
