import { sql } from 'kysely';
import type { Context } from '../../core/context';
import type { Save } from '../../core/Feature';
import type { Item } from '../../storage/tables';
import { now } from '../../storage/times';
import { atOrBelow } from '../../storage/tree';

/** Each item inside gets an alias of its own, which outlasts whatever happens to the folder later. */
export async function rememberOldPaths(
  { db }: Context,
  item: Item,
  oldPath: string,
): Promise<void> {
  const moved = db.selectFrom('items').where(atOrBelow(item.path));
  const old = sql<string>`cast(${oldPath} as text) || substr(items.path, length(${item.path}) + 1)`;
  const created = now();
  await db.deleteFrom('aliases').where('path', 'in', moved.select('items.path')).execute();
  await db
    .insertInto('aliases')
    .columns(['path', 'item_id', 'manual', 'created'])
    .expression(
      moved
        .select([
          old.as('path'),
          'items.id',
          sql.lit(0).as('manual'),
          sql.lit(created).as('created'),
        ])
        .where(({ not, exists, selectFrom }) =>
          not(
            exists(selectFrom('items as taken').select('taken.id').where('taken.path', '=', old)),
          ),
        ),
    )
    // Only after a restore can another item have come to own that path's redirect.
    .onConflict((conflict) => conflict.column('path').doNothing())
    .execute();
}

export async function forgetTakenPath({ db }: Context, item: Item, save: Save): Promise<void> {
  if (!save.previous) await db.deleteFrom('aliases').where('path', '=', item.path).execute();
}
