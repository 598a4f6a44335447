import { visibleItems } from '../access/visibility';
import { summarize } from '../catalog/summary';
import type { Context } from '../core/context';
import type { Json } from '../core/Feature';
import { propertiesOf } from '../schema/ContentType';
import type { ContentType } from '../schema/ContentType';
import { isRelationField, relatedUids } from '../schema/relations';

/** Replaces stored UIDs with summaries, leaving out what is gone or hidden from the reader. */
export async function showRelations(
  context: Context,
  type: ContentType,
  fields: Json,
): Promise<void> {
  for (const [name, field] of Object.entries(propertiesOf(type))) {
    const uids = isRelationField(field) ? relatedUids(fields[name]) : [];
    if (uids.length === 0) continue;
    const targets = await visibleItems(context).selectAll().where('uid', 'in', uids).execute();
    const summaries = targets
      .sort((one, other) => uids.indexOf(one.uid) - uids.indexOf(other.uid))
      .map((target) => summarize(context, target, ['UID']));
    fields[name] = field.type === 'array' ? summaries : (summaries[0] ?? null);
  }
}
