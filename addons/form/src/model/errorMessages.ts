import { fieldType } from './fieldTypes';
import { own } from './stored';
import type { FormError, FormModel, Message } from './types';

// Translations are collected by this name. The backend has no need of react-intl's own.
const defineMessages = (messages: Record<string, Message>): Record<string, Message> => messages;

const messages = defineMessages({
  required: { id: 'This is required.', defaultMessage: 'This is required.' },
  invalid: {
    id: 'This answer could not be read.',
    defaultMessage: 'This answer could not be read.',
  },
  tooLong: {
    id: 'Use at most {limit} characters.',
    defaultMessage: 'Use at most {limit} characters.',
  },
  number: {
    id: 'Enter a number, such as 12 or 3.5.',
    defaultMessage: 'Enter a number, such as 12 or 3.5.',
  },
  date: { id: 'Enter a date that exists.', defaultMessage: 'Enter a date that exists.' },
  time: { id: 'Enter a time, such as 14:30.', defaultMessage: 'Enter a time, such as 14:30.' },
  datetime: { id: 'Enter a date and a time.', defaultMessage: 'Enter a date and a time.' },
  email: {
    id: 'Enter an e-mail address, such as name@example.com.',
    defaultMessage: 'Enter an e-mail address, such as name@example.com.',
  },
  choice: {
    id: 'Choose from the options given.',
    defaultMessage: 'Choose from the options given.',
  },
  file: {
    id: 'This file is empty or could not be read.',
    defaultMessage: 'This file is empty or could not be read.',
  },
  filesTooLarge: {
    id: 'Attachments may be at most {limit} MB in all.',
    defaultMessage: 'Attachments may be at most {limit} MB in all.',
  },
  codeMissing: {
    id: 'Enter the code that we send to this address.',
    defaultMessage: 'Enter the code that we send to this address.',
  },
  codeWrong: {
    id: 'That code is wrong or has expired.',
    defaultMessage: 'That code is wrong or has expired.',
  },
  captcha: {
    id: 'The check against spam was not passed. Please try it again.',
    defaultMessage: 'The check against spam was not passed. Please try it again.',
  },
  empty: { id: 'Fill in at least one field.', defaultMessage: 'Fill in at least one field.' },
  tooMany: {
    id: 'There have been too many attempts. Please wait a little and try again.',
    defaultMessage: 'There have been too many attempts. Please wait a little and try again.',
  },
  unavailable: {
    id: 'The server could not take the form. Your answers are still here, so please try again.',
    defaultMessage:
      'The server could not take the form. Your answers are still here, so please try again.',
  },
});

type Format = (message: Message, values?: FormError['values']) => string;

const inEnglish: Format = ({ defaultMessage }, values = {}) =>
  defaultMessage.replace(/\{(\w+)\}/g, (_, name: string) => String(own(values, name) ?? ''));

/** What an error says, without its field's label. `format` may be `intl.formatMessage`. */
export function errorText(form: FormModel, error: FormError, format = inEnglish): string {
  const field = form.fields.find(({ id }) => id === error.field);
  const message = own({ ...messages, ...(field && fieldType(field.type).messages) }, error.code);
  if (message) return format(message, error.values);
  return error.message || errorText(form, { code: field ? 'invalid' : 'unavailable' }, format);
}
