import { sql } from 'kysely';
import { passAudienceDown } from '../../access/audience';
import { asBeforeDeletion, BIN } from '../../content/binned';
import { generateName } from '../../content/names';
import { checkSubtreeFits } from '../../content/placement';
import { urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import { json } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import type { Db, Item } from '../../storage/tables';
import { atOrBelow, itemAt, nextPosition } from '../../storage/tree';
import { destinationOf } from './destination';
import { addressedEntry } from './entries';
import type { Entry } from './entries';

/** The old position in the old folder, made free if it has been taken. Elsewhere, the end. */
async function makeRoom(db: Db, entry: Entry, parent: Item): Promise<number> {
  if (parent.id !== entry.old_parent_id) return nextPosition(db, parent);
  const taken = await db
    .selectFrom('items')
    .select('id')
    .where('parent_id', '=', parent.id)
    .where('position', '=', entry.position)
    .executeTakeFirst();
  if (taken) {
    await db
      .updateTable('items')
      .set({ position: sql`position + 1` })
      .where('parent_id', '=', parent.id)
      .where('position', '>=', entry.position)
      .execute();
  }
  return entry.position;
}

export async function restore(context: RequestContext): Promise<BackendReply> {
  const { db, site } = context;
  const entry = await addressedEntry(context);
  const parent = await destinationOf(context, entry);
  await checkSubtreeFits(context, entry, parent);
  const taken = await itemAt(db, `${parent.path}/${entry.name}`);
  const name = taken ? await generateName(db, parent, entry.name, true) : entry.name;
  const path = `${parent.path}/${name}`;
  const position = await makeRoom(db, entry, parent);

  await db
    .updateTable('items')
    .set({
      path: sql`${path} || substr(path, length(${entry.path}) + 1)`,
      depth: sql`depth + ${parent.depth + 1 - entry.depth}`,
      audience: sql`substr(audience, ${sql.lit(BIN.length + 1)})`,
    })
    .where(atOrBelow(entry.path))
    .execute();
  const before = asBeforeDeletion(entry).audience;
  const audience = entry.review_state === null ? parent.audience : before;
  const item = await db
    .updateTable('items')
    .set({ name, parent_id: parent.id, position, audience })
    .where('id', '=', entry.id)
    .returningAll()
    .executeTakeFirstOrThrow();
  if (audience !== before) await passAudienceDown(db, item, audience);
  await db.deleteFrom('bin').where('recycle_id', '=', entry.recycle_id).execute();
  for (const hooks of site.hooks) await hooks.afterMove?.(context, item, entry.old_path);
  return json({
    status: 'success',
    message: `${item.title || name} has been restored.`,
    restored_item: { '@id': urlOf(context, item), '@type': item.type, id: name, title: item.title },
  });
}
