import { defineMessages } from 'react-intl';
import type { SchemaDefinition } from '../../registry/types/inferredData';
import { alignField, embedTitleField } from '../parts/fields';

const messages = defineMessages({
  address: { id: 'Video address', defaultMessage: 'Video address' },
  preview: { id: 'Preview image', defaultMessage: 'Preview image' },
});

export const videoSchema: SchemaDefinition = {
  properties: {
    url: { title: messages.address, widget: 'url' },
    title: embedTitleField,
    preview_image: { title: messages.preview, widget: 'url', mode: 'image' },
    align: alignField,
  },
};
