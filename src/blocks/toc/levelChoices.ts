import { defineMessages } from 'react-intl';
import type { IntlShape } from 'react-intl';

const messages = defineMessages({ level: { id: 'tocLevel', defaultMessage: 'Heading {level}' } });

export function levelChoices(intl: IntlShape): Array<[tag: string, label: string]> {
  return [1, 2, 3, 4, 5, 6].map((level) => [
    `h${level}`,
    intl.formatMessage(messages.level, { level }),
  ]);
}
