import { defineMessages } from 'react-intl';
import type { SchemaDefinition } from '../../registry/types/inferredData';
import { alignField, embedTitleField } from '../parts/fields';

const messages = defineMessages({
  address: { id: 'Map address', defaultMessage: 'Map address' },
});

export const mapsSchema: SchemaDefinition = {
  properties: { url: { title: messages.address }, title: embedTitleField, align: alignField },
};
