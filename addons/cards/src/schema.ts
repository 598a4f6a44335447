import { addExtensionFieldToSchema, addStyling, composeSchema } from 'quoin-cms';
import type { SchemaEnhancer } from 'quoin-cms';
import { cardTemplates } from './cardTemplates';
import { messages } from './messages';

const addTemplate: SchemaEnhancer = ({ schema, intl }) =>
  addExtensionFieldToSchema({
    schema,
    intl,
    name: 'cardTemplates',
    items: cardTemplates.items,
    title: messages.template,
  });

const addSize: SchemaEnhancer = ({ schema, intl }) => {
  const styles = addStyling({ schema, intl }).properties.styles.schema;
  styles.fieldsets[0]?.fields.push('size');
  styles.properties.size = {
    title: intl.formatMessage(messages.size),
    widget: 'size',
    default: 'm',
  };
  return schema;
};

// The template decides where the picture goes.
const hideAlignment = { fieldRules: { 'styles.align': false } } as const;

export const cardFields = composeSchema(addTemplate, addSize, hideAlignment);
