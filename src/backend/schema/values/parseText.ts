import { isSafeUrl } from '../../../document/urls';
import type { FieldSchema } from '../../../registry/types/schema';
import { parseDate } from '../dates';
import { InvalidValue } from '../InvalidValue';

const EMAIL = /^[^\s@<>(),;:"\\]+@[^\s@<>(),;:"\\]+$/;

export function parseText({ widget }: FieldSchema, text: string): string {
  if (widget === 'url' && !isSafeUrl(text)) {
    throw new InvalidValue('An address may not run script or carry a document.');
  }
  if (widget === 'email' && !EMAIL.test(text)) {
    throw new InvalidValue('The value must be an e-mail address.');
  }
  if (widget !== 'datetime' && widget !== 'date') return text;
  const date = parseDate(text);
  if (date) return widget === 'date' ? text.trim().slice(0, 10) : date;
  const example = widget === 'date' ? '2030-12-31' : '2030-12-31T18:00:00Z';
  throw new InvalidValue(`The value must be a date such as ${example}.`);
}
