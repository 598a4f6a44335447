import type { IntlShape } from 'react-intl';
import { BUILT_IN_TYPES, fieldType } from '../../model/fieldTypes';
import { registeredTypes } from '../../model/registeredTypes';
import { own } from '../../model/stored';
import type { Stored } from '../../model/types';
import { addField, newFieldId } from '../stored/fieldChanges';
import type { NewField } from '../stored/fieldChanges';
import { messages, typeNames } from './messages';

export const typeIds = (): string[] => [
  ...new Set([...BUILT_IN_TYPES.map(({ id }) => id), ...registeredTypes.keys()]),
];

export function typeName(id: string, { formatMessage }: IntlShape): string {
  const title = fieldType(id).title ?? own(typeNames, id) ?? id;
  return typeof title === 'string' ? title : formatMessage(title);
}

export const spareChoices = ({ formatMessage }: IntlShape): string[] =>
  [1, 2].map((number) => formatMessage(messages.option, { number }));

export function newField(type: string, intl: IntlShape): NewField {
  return { type, label: typeName(type, intl), choices: spareChoices(intl) };
}

/** A new form asks what a contact form does. */
export function withFirstFields(block: Stored, { formatMessage }: IntlShape): Stored {
  const fields: NewField[] = [
    { type: 'text', label: formatMessage(messages.name) },
    { type: 'email', label: formatMessage(typeNames.email), stored: { use_as_reply_to: true } },
    { type: 'textarea', label: formatMessage(messages.message) },
  ];
  return fields.reduce(
    (next, field) => addField(next, newFieldId(next), { ...field, required: true }),
    block,
  );
}
