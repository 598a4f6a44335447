import type { IntlShape } from 'react-intl';
import type { Label } from '../../registry/types/inferredData';

/** The title of a variation or a facet type. Plain text is translated if it is a message's id. */
export function labelOf(title: Label, intl: IntlShape): string {
  if (typeof title !== 'string') return intl.formatMessage(title);
  return intl.messages[title] ? intl.formatMessage({ id: title }) : title;
}
