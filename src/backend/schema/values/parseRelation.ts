import { isRecord } from '../../../document/guards';
import type { FieldSchema } from '../../../registry/types/schema';
import { visibleItems } from '../../access/visibility';
import { findReferenced } from '../../content/findReferenced';
import type { Context } from '../../core/context';
import { InvalidValue } from '../InvalidValue';
import { relatedUids } from '../relations';

async function uidOf(context: Context, sent: unknown, before: string[]): Promise<string> {
  const reference = isRecord(sent) ? (sent.UID ?? sent['@id']) : sent;
  if (typeof reference !== 'string') throw new InvalidValue('Name an item by URL, path or UID.');
  if (before.includes(reference)) return reference;
  const target = await findReferenced(context, reference);
  if (!target) throw new InvalidValue(`There is no item at ${reference.slice(0, 200)}.`);
  return target.uid;
}

/** The writer was never shown these, so leaving them out does not mean "remove them". */
async function unseen(context: Context, uids: string[]): Promise<string[]> {
  if (uids.length === 0) return [];
  const seen = await visibleItems(context).select('uid').where('uid', 'in', uids).execute();
  return uids.filter((uid) => !seen.some((item) => item.uid === uid));
}

export async function parseRelation(
  context: Context,
  field: FieldSchema,
  sent: unknown,
  stored: unknown,
): Promise<string | string[] | null> {
  const isList = field.type === 'array';
  const limit = isList ? Number(field.maxItems ?? Infinity) : 1;
  const references = sent === null || sent === '' ? [] : [sent].flat();
  if (references.length > limit) throw new InvalidValue(`Choose at most ${limit}.`);

  const before = relatedUids(stored);
  const uids: string[] = [];
  for (const reference of references) uids.push(await uidOf(context, reference, before));
  const all = [...new Set([...uids, ...(await unseen(context, before))])];
  return isList ? all : (all[0] ?? null);
}
