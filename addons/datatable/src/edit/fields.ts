import type { Schema } from 'quoin-cms';
import type { IntlShape, MessageDescriptor } from 'react-intl';
import { messages } from './messages';

export type Fields = Schema['properties'];

export const translate = (intl: IntlShape, label: string | MessageDescriptor): string =>
  typeof label === 'string' ? label : intl.formatMessage(label);

export const fileField = (intl: IntlShape): Fields[string] => ({
  title: intl.formatMessage(messages.file),
  widget: 'object_browser',
  mode: 'link',
  selectableTypes: ['File'],
  selectedItemAttrs: [],
});

/** One fieldset for each group of fields. */
export function schemaOf(groups: Array<{ id: string; title: string; fields: Fields }>): Schema {
  return {
    fieldsets: groups.map((group) => ({ ...group, fields: Object.keys(group.fields) })),
    properties: Object.assign({}, ...groups.map(({ fields }) => fields)),
    required: [],
  };
}
