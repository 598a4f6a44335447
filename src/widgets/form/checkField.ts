import { defineMessages } from 'react-intl';
import type { IntlShape } from 'react-intl';
import { isSafeUrl } from '../../document/urls';
import type { FieldSchema } from '../../registry/types/schema';

const messages = defineMessages({
  required: { id: 'Required input is missing.', defaultMessage: 'Required input is missing.' },
  minLength: { id: 'field.minLength', defaultMessage: 'Use at least {limit} characters.' },
  maxLength: { id: 'field.maxLength', defaultMessage: 'Use at most {limit} characters.' },
  minimum: { id: 'field.minimum', defaultMessage: 'Enter {limit} or more.' },
  maximum: { id: 'field.maximum', defaultMessage: 'Enter {limit} or less.' },
  minItems: { id: 'field.minItems', defaultMessage: 'Choose at least {limit}.' },
  maxItems: { id: 'field.maxItems', defaultMessage: 'Choose at most {limit}.' },
  integer: { id: 'Enter a whole number.', defaultMessage: 'Enter a whole number.' },
  email: { id: 'field.email', defaultMessage: 'Enter an email address, such as name@example.org.' },
  url: { id: 'field.url', defaultMessage: 'Enter a web address, such as https://example.org.' },
  id: {
    id: 'field.id',
    defaultMessage: 'A short name cannot contain / \\ ? or #, or start with _ @@ or ++.',
  },
});

type Rule = keyof typeof messages;

function isEmpty(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return Array.isArray(value) ? value.length === 0 : value == null;
}

function outOfRange(field: FieldSchema, size: number, low: Rule, high: Rule): Rule | undefined {
  const [min, max] = [field[low], field[high]];
  if (typeof min === 'number' && size < min) return low;
  return typeof max === 'number' && size > max ? high : undefined;
}

function brokenRule(name: string, field: FieldSchema, value: unknown): Rule | undefined {
  // An untouched checkbox is an answer: no.
  if (isEmpty(value)) return field.required && field.type !== 'boolean' ? 'required' : undefined;
  if (Array.isArray(value)) return outOfRange(field, value.length, 'minItems', 'maxItems');
  if (typeof value === 'number') {
    if (field.type === 'integer' && !Number.isInteger(value)) return 'integer';
    return outOfRange(field, value, 'minimum', 'maximum');
  }
  if (typeof value !== 'string') return undefined;
  if (field.widget === 'email' && !/^[^\s@]+@[^\s@]+$/.test(value)) return 'email';
  if ((field.widget === 'url' || name === 'remoteUrl') && !isSafeUrl(value)) return 'url';
  if (name === 'id' && /[/\\?#]|^(_|@@|\+\+)/.test(value)) return 'id';
  return outOfRange(field, [...value].length, 'minLength', 'maxLength');
}

/** What is wrong with a value, in the user's language. */
export function checkField(
  name: string,
  field: FieldSchema,
  value: unknown,
  intl: IntlShape,
): string | undefined {
  const rule = brokenRule(name, field, value);
  return rule && intl.formatMessage(messages[rule], { limit: Number(field[rule]) });
}
