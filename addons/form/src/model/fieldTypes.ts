import { registeredTypes } from './registeredTypes';
import type { FieldType } from './registeredTypes';
import type { ErrorCode, FieldRule } from './types';

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const TIME = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,6})?)?$/;
const ZONE = /(Z|[-+]\d\d:\d\d)$/;
// Nothing that would make a second address, a name or a header of it.
const MAILBOX = /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+$/u;
const HOST_LABEL = /^(?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)$/u;

export const isNumber = (text: string): boolean => NUMBER.test(text) && Number.isFinite(+text);

export function isEmail(text: string): boolean {
  const [mailbox = '', host = '', ...more] = text.split('@');
  return (
    text.length <= 254 &&
    more.length === 0 &&
    host.includes('.') &&
    mailbox.split('.').every((part) => MAILBOX.test(part)) &&
    host.split('.').every((part) => HOST_LABEL.test(part))
  );
}

const isDate = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.slice(0, 10) === text;

const isDateAndTime = (text: string): boolean =>
  isDate(text.slice(0, 10)) && text[10] === 'T' && TIME.test(text.slice(11).replace(ZONE, ''));

const written = (id: ErrorCode, test: (text: string) => boolean): FieldRule => ({
  id,
  check: (answer) => (test(String(answer)) ? undefined : { code: id }),
});

const amongChoices: FieldRule['check'] = (answer, { choices }) =>
  [answer].flat().every((given) => choices.some(({ value }) => value === given))
    ? undefined
    : { code: 'choice' };

/** Each with its `field_type` in a `form`, and its `factory` in a `schemaForm`. */
export const BUILT_IN_TYPES: Array<FieldRule & { form: string; schemaForm: string }> = [
  { id: 'text', form: 'text', schemaForm: 'label_text_field' },
  { id: 'textarea', form: 'textarea', schemaForm: 'textarea' },
  { ...written('number', isNumber), form: 'number', schemaForm: 'number' },
  { ...written('date', isDate), form: 'date', schemaForm: 'label_date_field' },
  { ...written('time', (text) => TIME.test(text)), form: 'time', schemaForm: 'time' },
  { ...written('datetime', isDateAndTime), form: 'datetime', schemaForm: 'label_datetime_field' },
  { ...written('email', isEmail), form: 'from', schemaForm: 'label_email' },
  { id: 'select', check: amongChoices, form: 'select', schemaForm: 'label_choice_field' },
  { id: 'radio', check: amongChoices, form: 'single_choice', schemaForm: 'radio_group' },
  {
    id: 'multiple',
    holds: 'list',
    check: amongChoices,
    form: 'multiple_choice',
    schemaForm: 'checkbox_group',
  },
  { id: 'checkbox', holds: 'flag', form: 'checkbox', schemaForm: 'label_boolean_field' },
  { id: 'attachment', holds: 'file', form: 'attachment', schemaForm: 'File Upload' },
  { id: 'hidden', form: 'hidden', schemaForm: 'hidden' },
  { id: 'static', holds: 'nothing', form: 'static_text', schemaForm: 'static_text' },
];

/** A built-in type, an add-on's, or an add-on's changes to a built-in one. */
export function fieldType(id: string): FieldType & Required<Pick<FieldType, 'holds'>> {
  const type = { id, ...BUILT_IN_TYPES.find((one) => one.id === id), ...registeredTypes.get(id) };
  return { ...type, holds: type.holds ?? 'text' };
}
