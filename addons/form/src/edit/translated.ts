import type { IntlShape } from 'react-intl';
import { defineBlock } from 'quoin-cms';
import type { Schema, SchemaDefinition } from 'quoin-cms';

/** A schema as a form takes it: with its messages translated, and with fieldsets. */
export function translated(schema: SchemaDefinition, intl: IntlShape): Schema {
  const { blockSchema } = defineBlock({ id: 'form', title: '', schema });
  return (blockSchema as (args: { intl: IntlShape }) => Schema)({ intl });
}
