import { isRecord } from '../../document/guards';
import type { FieldSchema } from '../../registry/types/schema';
import { isFileField } from '../media/StoredFile';
import { SetupError } from '../storage/errors';
import { checkKeywords, checkShape } from './checkShape';
import { propertiesOf, requiredOf } from './ContentType';
import type { ContentType } from './ContentType';

// An item's JSON, or a request to change it, has these keys for other purposes.
const RESERVED =
  `UID batching constructor created is_folderish items items_total layout lock modified
  next_item ordering parent previous_item review_state revision sort type_title version`.split(
    /\s+/,
  );

function faultOfField(name: string, field: FieldSchema): string | undefined {
  if (!/^[a-z]\w*$/i.test(name)) return 'needs a name of letters, digits and underscores';
  if (RESERVED.includes(name)) return 'has a reserved name';
  if (!isRecord(field) || !field.type) return 'needs a type';
  const isChoice = field.factory === 'Choice' || field.factory === 'Multiple Choice';
  if (isChoice && !field.choices && !field.vocabulary) return 'needs choices';
  if (field.choices && !(Array.isArray(field.choices) && field.choices.every(Array.isArray))) {
    return 'needs its choices as [token, title] pairs';
  }
  try {
    checkKeywords(field);
    if (field.default != null) checkShape(field, field.default);
    return undefined;
  } catch (error) {
    return `has a bad schema or default (${(error as Error).message})`;
  }
}

function* faultsOf(type: ContentType, types: Map<string, ContentType>): Generator<string> {
  if (typeof type.id !== 'string' || !/^\p{L}[\p{L}\p{N} ._-]{0,99}$/u.test(type.id)) {
    yield 'its id must start with a letter and hold only letters, digits, spaces and . _ -';
  }
  const seen = new Set<string>();
  for (const [name, field] of type.behaviors.flatMap((part) => Object.entries(part.properties))) {
    const fault = seen.has(name) ? 'is declared twice' : faultOfField(name, field);
    if (fault) yield `the field "${name}" ${fault}`;
    seen.add(name);
  }
  for (const name of requiredOf(type)) {
    if (!seen.has(name)) yield `"${name}" is required but is no field`;
  }
  if (type.primaryField && !isFileField(propertiesOf(type)[type.primaryField] ?? {})) {
    yield `the primaryField "${type.primaryField}" is no file or image field`;
  }
  if (type.allowedTypes && !type.folderish) yield 'it has allowedTypes but is not folderish';
  for (const id of type.allowedTypes ?? []) {
    if (!types.has(id)) yield `allowedTypes names "${id}", which is no type`;
  }
}

/** Stops the start with every fault of the first bad declaration. */
export function checkTypes(
  types: Map<string, ContentType>,
  ownerOf: (type: ContentType) => string | undefined,
): Map<string, ContentType> {
  for (const type of types.values()) {
    const faults = [...faultsOf(type, types)];
    if (faults.length > 0)
      throw new SetupError(`${ownerOf(type)}: Type "${type.id}": ${faults.join('; ')}.`);
  }
  return types;
}
