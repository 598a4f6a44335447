import { isRecord } from '../../document/guards';
import { isSafeUrl } from '../../document/urls';
import type { FieldSchema } from '../../registry/types/schema';
import type { Context } from '../core/context';
import { describeFile, isFileField } from '../media/StoredFile';
import type { StoredFile } from '../media/StoredFile';
import { storeUpload } from '../media/storeUpload';
import { checkShape } from './checkShape';
import { formatDate, parseDate } from './dates';
import { InvalidValue } from './InvalidValue';

function tokenOf(value: unknown): unknown {
  return isRecord(value) && 'token' in value ? value.token : value;
}

function parseText(field: FieldSchema, text: string): string {
  if (field.widget === 'url' && !isSafeUrl(text)) {
    throw new InvalidValue('An address may not run script or carry a document.');
  }
  if (field.widget !== 'datetime') return text;
  const date = parseDate(text);
  if (!date) throw new InvalidValue('The value must be a date such as 2030-12-31T18:00:00Z.');
  return date;
}

/** From what a client sent to what is stored. Null stands for no value. */
export async function parseValue(
  context: Context,
  field: FieldSchema,
  sent: unknown,
  stored: unknown,
): Promise<unknown> {
  if (sent === null || sent === '') return null;
  if (isFileField(field)) return storeUpload(context.db, field, sent, stored);

  let value: unknown = sent;
  if (field.type === 'string') value = tokenOf(sent);
  if (field.type === 'array' && Array.isArray(sent)) value = sent.map(tokenOf);
  checkShape(field, value);
  if ([value].flat().some((part) => typeof part === 'string' && part.includes('\0'))) {
    throw new InvalidValue('The value may not hold a null character.');
  }
  if (field.choices && !field.choices.some(([token]) => token === value)) {
    throw new InvalidValue(
      `The value must be one of ${field.choices.map(([token]) => token).join(', ')}.`,
    );
  }
  return typeof value === 'string' ? parseText(field, value) : value;
}

/** From what is stored to what a client gets. */
export function formatValue(
  itemUrl: string,
  name: string,
  field: FieldSchema,
  value: unknown,
): unknown {
  if (value == null) return structuredClone(field.default) ?? (field.type === 'array' ? [] : null);
  if (isFileField(field)) return describeFile(itemUrl, name, value as StoredFile);
  if (field.widget === 'datetime') return formatDate(value as string);
  if (!field.choices) return value;
  return { token: value, title: field.choices.find(([token]) => token === value)?.[1] ?? value };
}
