import { isRecord } from '../../../document/guards';
import type { FieldSchema } from '../../../registry/types/schema';
import { isLayoutName } from '../../content/layout';
import type { Json } from '../../core/Feature';
import { LIMITS } from '../../core/limits';
import { isFileField } from '../../media/StoredFile';
import { propertiesOf } from '../../schema/ContentType';
import type { ContentType, Fields } from '../../schema/ContentType';
import { parseValue } from '../../schema/fieldValues';
import { InvalidValue } from '../../schema/InvalidValue';
import { isRelationField } from '../../schema/relations';
import { isBlank, recordOf, textOf } from '../format/values';
import { noLeftovers } from '../Leftovers';
import type { Leftovers } from '../Leftovers';
import type { ImportContext } from './ImportContext';
import { storeBlob } from './storeBlob';

// Taken elsewhere, or worked out on each read.
const NOT_FIELDS = new Set(
  `@id @type UID id created modified review_state workflow_history @components changeNote is_folderish
  items items_total batching lock parent next_item previous_item type_title version working_copy
  working_copy_of`.split(/\s+/),
);

export interface Source {
  file: string;
  path: string;
  type: ContentType;
  data: Json;
  /** Pairs of a field's name and a target's UID. */
  relations: Array<[string, string]>;
}

/** Sorts an item's data into checked fields and leftovers. Every key ends up in one or the other. */
export async function takeFields(
  context: ImportContext,
  { file, path, type, data, relations }: Source,
): Promise<{ fields: Fields; leftovers: Leftovers }> {
  const schema = new Map(Object.entries(propertiesOf(type)));
  const fields: Fields = {};
  const leftovers = noLeftovers();

  async function fits(name: string, field: FieldSchema, value: unknown): Promise<boolean> {
    try {
      fields[name] = await parseValue(context, field, value, undefined);
      return true;
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      context.notes.add('kept', `Invalid "${name}" (${error.message})`, path);
      return false;
    }
  }
  const noteUnknown = (name: string): void => context.notes.add('kept', `Field "${name}"`, path);

  async function takeBlob(name: string, value: Json, field?: FieldSchema): Promise<void> {
    const blob = await storeBlob(context, value, file);
    const { fileId, size, filename, claimedType: contentType } = blob;
    if (!field || !isFileField(field)) noteUnknown(name);
    else if (field.factory === 'Image' && size > LIMITS.imageBytes) {
      context.notes.add('kept', `Images of more than ${LIMITS.imageBytes} bytes`, path);
    } else if (await fits(name, field, blob)) return;
    leftovers.files[name] = { fileId, size, filename, contentType };
  }

  const targets = [...relations];
  for (const [name, value] of Object.entries(data)) {
    if (NOT_FIELDS.has(name) || (name === 'layout' && value === type.layout)) continue;
    const field = schema.get(name);
    if (name === 'layout' && isLayoutName(value)) fields.layout = value;
    else if (isRecord(value) && 'blob_path' in value) await takeBlob(name, value, field);
    else if (field && isRelationField(field)) {
      for (const entry of [value ?? []].flat()) {
        const uid = textOf(recordOf(entry).UID ?? entry);
        if (/^[\w-]+$/.test(uid)) targets.push([name, uid]);
        else context.notes.add('dropped', 'Relations without a UID', `${name} from ${path}`);
      }
    } else if (field && isFileField(field) && 'download' in recordOf(value)) {
      context.notes.add('dropped', 'Files that the export has only the address of', path);
    } else if (!field || !(await fits(name, field, value))) {
      if (!field && !isBlank(value)) noteUnknown(name);
      leftovers.values[name] = value;
    }
  }

  for (const name of new Set(targets.map(([each]) => each))) {
    const uids = [...new Set(targets.filter(([each]) => each === name).map(([, uid]) => uid))];
    const field = schema.get(name);
    const isList = field?.type === 'array';
    if (field && isRelationField(field) && (isList || uids.length === 1)) {
      fields[name] = isList ? uids : uids[0];
    } else {
      context.notes.add('kept', `Relation "${name}"`, path);
      leftovers.relations[name] = uids;
    }
  }
  return { fields, leftovers };
}
