import { defineMessages } from 'react-intl';
import type { IntlShape } from 'react-intl';
import type { BlockVariation } from '../../registry/types/blocks';
import type { Label } from '../../registry/types/inferredData';
import type { Schema, SchemaEnhancer } from '../../registry/types/schema';
import { emptySchema } from '../blockSchema';
import { runEnhancer } from './runEnhancer';
import type { Enhancer } from './runEnhancer';
import { labelOf } from './labelOf';

const messages = defineMessages({ styling: { id: 'Styling', defaultMessage: 'Styling' } });

/** One enhancer that runs the given ones from left to right. Absent ones are skipped. */
export function composeSchema(...enhancers: Enhancer[]): SchemaEnhancer {
  return (args) =>
    enhancers.reduce((schema, next) => runEnhancer(next, { ...args, schema }), args.schema);
}

/** A schema whose `styles` field is ready to take fields. */
export type StyledSchema = Schema & { properties: { styles: { schema: Schema } } };

/** Adds the fieldset `styling` with the object field `styles`, and keeps what is there already. */
export function addStyling({ schema, intl }: { schema: Schema; intl: IntlShape }): StyledSchema {
  const title = intl.formatMessage(messages.styling);
  if (!schema.fieldsets.some(({ fields }) => fields.includes('styles'))) {
    const fieldset = schema.fieldsets.find(({ id }) => id === 'styling');
    if (fieldset) fieldset.fields.push('styles');
    else schema.fieldsets.push({ id: 'styling', title, fields: ['styles'] });
  }
  schema.properties.styles ??= {
    title,
    widget: 'object',
    schema: emptySchema(),
  };
  return schema as StyledSchema;
}

function putFirst(schema: Schema, name: string): void {
  (schema.fieldsets[0] ??= { id: 'default', fields: [] }).fields.unshift(name);
}

export interface ExtensionFieldOptions {
  schema: Schema;
  name: string;
  items: ReadonlyArray<Pick<BlockVariation, 'id' | 'title' | 'isDefault'>> | undefined;
  intl: IntlShape;
  title?: Label;
  description?: Label;
  /** Puts `name` into one of the schema's fieldsets. By default it comes first. */
  insertFieldToOrder?: (schema: Schema, name: string) => void;
}

/** Adds the choice between an extension's items. It changes the schema that it is given. */
export function addExtensionFieldToSchema(options: ExtensionFieldOptions): Schema {
  const { schema, name, items = [], intl, title = name, description } = options;
  const { insertFieldToOrder = putFirst } = options;
  if (!schema.fieldsets.some(({ fields }) => fields.includes(name))) {
    insertFieldToOrder(schema, name);
  }
  schema.properties[name] = {
    title: labelOf(title, intl),
    description: description && labelOf(description, intl),
    choices: items.map((item) => [item.id, labelOf(item.title ?? item.id, intl)]),
    default: items.find(({ isDefault }) => isDefault)?.id,
    noValueOption: false,
  };
  return schema;
}
