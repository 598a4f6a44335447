import type { FieldSchema } from '../../registry/types/schema';
import type { Context } from '../core/context';
import { describeFile, isFileField } from '../media/StoredFile';
import type { StoredFile } from '../media/StoredFile';
import { storeUpload } from '../media/storeUpload';
import { checkShape } from './checkShape';
import { formatDate } from './dates';
import { InvalidValue } from './InvalidValue';
import { isRelationField } from './relations';
import { checkChoice, termOf, tokenOf } from './values/choices';
import { parseRelation } from './values/parseRelation';
import { parseRichText } from './values/parseRichText';
import { parseText } from './values/parseText';

function unwrap({ type }: FieldSchema, sent: unknown): unknown {
  if (type === 'array') return Array.isArray(sent) ? sent.map(tokenOf) : sent;
  if (type === 'dict' || type === 'object') return sent;
  const token = tokenOf(sent);
  // Plone declares some flags as a choice between these two words.
  return type === 'boolean' && (token === 'True' || token === 'False') ? token === 'True' : token;
}

/** From what a client sent to what is stored. Null stands for no value. */
export async function parseValue(
  context: Context,
  field: FieldSchema,
  sent: unknown,
  stored: unknown,
): Promise<unknown> {
  if (isRelationField(field)) return parseRelation(context, field, sent, stored);
  if (sent === null || sent === '') return null;
  if (isFileField(field)) return storeUpload(context.db, field, sent, stored);
  if (field.widget === 'richtext') return parseRichText(sent);

  const value = unwrap(field, sent);
  checkShape(field, value);
  for (const part of [value].flat()) {
    if (typeof part === 'string' && part.includes('\0')) {
      throw new InvalidValue('The value may not hold a null character.');
    }
    checkChoice(field, part);
  }
  return typeof value === 'string' ? parseText(field, value) : value;
}

/** From what is stored to what a client gets. Relations stay UIDs: see `showRelations`. */
export function formatValue(
  itemUrl: string,
  name: string,
  field: FieldSchema,
  stored: unknown,
): unknown {
  const value = (field.writeOnly ? null : stored) ?? structuredClone(field.default);
  if (value == null) return field.type === 'array' ? [] : null;
  if (isFileField(field)) return describeFile(itemUrl, name, value as StoredFile);
  if (field.widget === 'datetime') return formatDate(value as string);
  return Array.isArray(value) ? value.map((token) => termOf(field, token)) : termOf(field, value);
}
