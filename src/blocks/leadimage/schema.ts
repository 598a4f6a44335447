import { defineMessages } from 'react-intl';
import type { SchemaDefinition } from '../../registry/types/inferredData';
import { alignField } from '../parts/fields';

const messages = defineMessages({
  link: { id: 'Link to', defaultMessage: 'Link to' },
  newTab: { id: 'Open in a new tab', defaultMessage: 'Open in a new tab' },
});

export const leadImageSchema: SchemaDefinition = {
  properties: {
    align: alignField,
    href: { title: messages.link, widget: 'url' },
    openLinkInNewTab: { title: messages.newTab, type: 'boolean' },
  },
};
