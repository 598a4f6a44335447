import { defineMessages } from 'react-intl';
import type { SchemaDefinition } from '../../registry/types/inferredData';

const messages = defineMessages({
  headline: { id: 'Headline', defaultMessage: 'Headline' },
  level: { id: 'Headline level', defaultMessage: 'Headline level' },
  h2: { id: 'Heading', defaultMessage: 'Heading' },
  h3: { id: 'Subheading', defaultMessage: 'Subheading' },
  query: { id: 'Query', defaultMessage: 'Query' },
  more: { id: 'Link to more', defaultMessage: 'Link to more' },
  linkTitle: { id: 'Link title', defaultMessage: 'Link title' },
  linkHref: { id: 'Link to', defaultMessage: 'Link to' },
});

export const listingSchema: SchemaDefinition = {
  fieldsets: [
    { id: 'default', fields: ['headline', 'headlineTag', 'querystring'] },
    { id: 'linkmore', title: messages.more, fields: ['linkHref', 'linkTitle'] },
  ],
  properties: {
    headline: { title: messages.headline },
    headlineTag: {
      title: messages.level,
      choices: [
        ['h2', messages.h2],
        ['h3', messages.h3],
      ],
      default: 'h2',
      noValueOption: false,
    },
    querystring: { title: messages.query, widget: 'querystring' },
    linkHref: {
      title: messages.linkHref,
      widget: 'object_browser',
      mode: 'link',
      selectedItemAttrs: ['Title', 'Description'],
      allowExternals: true,
    },
    linkTitle: { title: messages.linkTitle },
  },
};
