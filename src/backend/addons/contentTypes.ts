import type { FieldSchema } from '../../registry/types/schema';
import { permissionsAt } from '../access/visibility';
import type { Hooks } from '../core/Feature';
import {
  blocks,
  categorization,
  dates,
  MAIN,
  ownership,
  placement,
  titled,
} from '../schema/behaviors';
import type { Behavior, ContentType } from '../schema/ContentType';
import * as kinds from '../schema/fields';
import type { TypeDefinition } from './definition';

const BY_WIDGET_OR_TYPE = new Map([
  ['textarea', kinds.text],
  ['url', kinds.url],
  ['datetime', kinds.dateTime],
  ['file', kinds.file],
  ['image', kinds.image],
  ['json', kinds.jsonField],
  ['string', kinds.line],
  ['boolean', kinds.yesNo],
  ['array', kinds.lines],
]);

/** Adds what Plone's clients expect of a field of that kind, and its default limits. */
function completed(name: string, field: FieldSchema): FieldSchema {
  const { title = name, widget, type = 'string', choices } = field;
  const kind = choices
    ? kinds.choice
    : (BY_WIDGET_OR_TYPE.get(widget ?? '') ?? BY_WIDGET_OR_TYPE.get(type));
  if (!kind) return { description: '', ...field, title };
  return kind(title, widget === 'image' ? { ...field, widget: 'file' } : field);
}

function behaviorsOf({
  properties,
  fieldsets = [],
  required = [],
}: TypeDefinition['schema']): Behavior[] {
  return Object.entries(properties).map(([name, field]) => {
    const { id, title = id } = fieldsets.find(({ fields }) => fields.includes(name)) ?? MAIN;
    return {
      fieldset: { id, title },
      properties: { [name]: completed(name, field) },
      required: required.includes(name) ? [name] : [],
    };
  });
}

export function contentType(definition: TypeDefinition): ContentType {
  const { id, title, schema, folderish = false } = definition;
  const common = [categorization, dates, ownership, placement];
  return {
    id,
    title,
    layout: 'view',
    folderish,
    addable: true,
    workflow: true,
    inNavigation: true,
    behaviors: [titled, ...behaviorsOf(schema), ...common, ...(definition.blocks ? [blocks] : [])],
  };
}

export function hideEditorsFields(types: TypeDefinition[]): Hooks['onRead'] {
  return async (context, item, fields) => {
    const names = types.find(({ id }) => id === item.type)?.editorsOnly;
    if (!names || (await permissionsAt(context, item)).has('edit')) return;
    for (const name of names) delete fields[name];
  };
}
