import { defineMessages } from 'react-intl';
import type { SchemaDefinition } from '../../registry/types/inferredData';
import type { SchemaArgs } from '../../registry/types/schema';
import { levelChoices } from './levelChoices';

const messages = defineMessages({
  title: { id: 'Title', defaultMessage: 'Title' },
  hideTitle: { id: 'Hide title', defaultMessage: 'Hide title' },
  levels: { id: 'Heading levels', defaultMessage: 'Heading levels' },
  levelsHelp: { id: 'tocLevelsHelp', defaultMessage: 'Leave empty to list all headings.' },
  ordered: { id: 'Numbered', defaultMessage: 'Numbered' },
  sticky: { id: 'tocSticky', defaultMessage: 'Keep in view while scrolling' },
});

export function tocSchema({ data, intl }: SchemaArgs): SchemaDefinition {
  return {
    properties: {
      title: { title: messages.title },
      hide_title: { title: messages.hideTitle, type: 'boolean' },
      levels: {
        title: messages.levels,
        description: messages.levelsHelp,
        isMulti: true,
        choices: levelChoices(intl),
      },
      ...(data?.variation === 'horizontalMenu'
        ? { sticky: { title: messages.sticky, type: 'boolean' } }
        : { ordered: { title: messages.ordered, type: 'boolean' } }),
    },
  };
}
