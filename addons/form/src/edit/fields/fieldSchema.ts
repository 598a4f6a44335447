import type { IntlShape } from 'react-intl';
import type { SchemaDefinition } from 'quoin-cms';
import { fieldType } from '../../model/fieldTypes';
import type { FormField, Stored } from '../../model/types';
import { canBeRequired } from '../stored/fieldChanges';
import { isSchemaForm } from '../stored/formats';
import { canNameColumn } from '../stored/references';
import { hasChoices } from '../stored/typeKeys';
import { messages, typeNames } from './messages';
import { typeIds, typeName } from './newFields';

type Properties = SchemaDefinition['properties'];

const TYPED = ['text', 'textarea', 'number', 'email'];

function presetOf({ type, choices }: FormField): Properties[string] | undefined {
  const title = messages.preset;
  const pairs = choices.map(({ value, label }) => [value, label] as const);
  if (type === 'multiple') return { title, widget: 'checkbox_group', choices: pairs };
  if (hasChoices(type)) return { title, choices: pairs };
  if (type === 'checkbox') return { title: messages.ticked, type: 'boolean' };
  if (type === 'number') return { title, type };
  if (['textarea', 'date', 'time'].includes(type)) return { title, widget: type };
  return type !== 'datetime' && fieldType(type).holds === 'text' ? { title } : undefined;
}

/** What every field is asked first. */
export function basicSchema({ type }: FormField, intl: IntlShape): SchemaDefinition {
  const types = [...new Set([...typeIds(), type])].map((id) => [id, typeName(id, intl)] as const);
  return {
    properties: {
      label: { title: messages.label },
      fieldType: { title: messages.type, choices: types, noValueOption: false },
      ...(type === 'static' && { preset: { title: typeNames.text, widget: 'richtext' } }),
      ...(type === 'hidden' && { preset: { title: messages.value } }),
      ...(canBeRequired(type) && {
        help: { title: messages.help },
        required: { title: messages.required, type: 'boolean' },
      }),
    },
  };
}

export function furtherSchema(block: Stored, field: FormField): SchemaDefinition {
  const { type } = field;
  const { holds } = fieldType(type);
  const preset = type !== 'hidden' && presetOf(field);
  return {
    properties: {
      ...(TYPED.includes(type) && { placeholder: { title: messages.placeholder } }),
      ...(preset && { preset }),
      ...(holds !== 'file' && {
        queryParameterName: { title: messages.parameter, description: messages.parameterHelp },
      }),
      ...(canNameColumn(block, field) && {
        column: { title: messages.column, description: messages.columnHelp },
      }),
      ...(type === 'email' &&
        !isSchemaForm(block) && {
          use_as_reply_to: { title: messages.replyTo, type: 'boolean' },
          use_as_bcc: { title: messages.sendsCopy, type: 'boolean' },
        }),
    },
  };
}
