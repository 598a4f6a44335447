import type { FieldSchema } from '../../registry/types/schema';
import { permissionsAt } from '../access/visibility';
import type { Hooks } from '../core/Feature';
import { MAIN } from '../schema/behaviors';
import type { Behavior, ContentType } from '../schema/ContentType';
import { defineType } from '../schema/defineType';
import { field as kinds } from '../schema/fields';
import type { TypeDefinition } from './definition';

const BY_WIDGET_OR_TYPE = new Map([
  ['textarea', kinds.text],
  ['richtext', kinds.richText],
  ['url', kinds.url],
  ['email', kinds.email],
  ['date', kinds.date],
  ['datetime', kinds.dateTime],
  ['file', kinds.file],
  ['image', kinds.image],
  ['json', kinds.json],
  ['relation', kinds.relation],
  ['relations', kinds.relations],
  ['string', kinds.line],
  ['integer', kinds.integer],
  ['number', kinds.number],
  ['boolean', kinds.yesNo],
  ['array', kinds.lines],
]);
// These name a kind of field whose form widget has another name.
const KIND_ONLY = ['image', 'relation', 'relations'];

/** Adds what Plone's clients expect of a field of that kind, and its default limits. */
function completed(name: string, field: FieldSchema): FieldSchema {
  const { title = name, widget = '', ...rest } = field;
  const { type = 'string', choices } = rest;
  if (choices) return (type === 'array' ? kinds.multipleChoice : kinds.choice)(title, field);
  const kind = BY_WIDGET_OR_TYPE.get(widget) ?? BY_WIDGET_OR_TYPE.get(type);
  if (!kind) return { description: '', ...field, title };
  return kind(title, KIND_ONLY.includes(widget) ? rest : field);
}

function behaviorsOf({ properties, fieldsets = [] }: TypeDefinition['schema']): Behavior[] {
  return Object.entries(properties).map(([name, field]) => {
    const { id, title = id } = fieldsets.find(({ fields }) => fields.includes(name)) ?? MAIN;
    return { fieldset: { id, title }, properties: { [name]: completed(name, field) } };
  });
}

export function contentType(definition: TypeDefinition): ContentType {
  const { schema, blocks, behaviors = [], editorsOnly = [], ...options } = definition;
  if (!schema?.properties)
    throw new Error(`Type "${options.id}": it needs a schema with properties.`);
  for (const list of ['editorsOnly', 'adminsOnly'] as const) {
    const stray = definition[list]?.find((name) => !Object.hasOwn(schema.properties, name));
    if (stray)
      throw new Error(`Type "${options.id}": in ${list}, "${stray}" is not among its properties.`);
  }
  return defineType({
    ...options,
    editorsOnly,
    required: [...new Set(['title', ...(schema.required ?? [])])],
    behaviors: [...behaviorsOf(schema), ...behaviors, ...(blocks ? (['blocks'] as const) : [])],
  });
}

export function hideEditorsFields(types: TypeDefinition[]): Hooks['onRead'] {
  return async (context, item, fields) => {
    const names = types.find(({ id }) => id === item.type)?.editorsOnly;
    if (!names || (await permissionsAt(context, item)).has('edit')) return;
    for (const name of names) delete fields[name];
  };
}
