import { sql } from 'kysely';
import type { Expression, SqlBool } from 'kysely';
import type { Db, Item } from './tables';

/** Everything below a path, as one range of the path index: `0` is the character after `/`. */
export function below(path: string): Expression<SqlBool> {
  return sql`(items.path > ${`${path}/`} and items.path < ${`${path}0`})`;
}

export function atOrBelow(path: string): Expression<SqlBool> {
  return sql`(items.path >= ${path} and items.path < ${`${path}0`}
    and (items.path = ${path} or items.path > ${`${path}/`}))`;
}

/** The paths from the root's child down to `path` itself. */
export function pathsDownTo(path: string): string[] {
  const names = path.split('/');
  return names.slice(1).map((_, index) => names.slice(0, index + 2).join('/'));
}

/** Checks no permission. What a user is shown comes from `visibleItems`. */
export function itemAt(db: Db, path: string): Promise<Item | undefined> {
  return db.selectFrom('items').selectAll().where('path', '=', path).executeTakeFirst();
}

export async function nextPosition(db: Db, parent: Item): Promise<number> {
  const { last } = await db
    .selectFrom('items')
    .select((eb) => eb.fn.max<number | null>('position').as('last'))
    .where('parent_id', '=', parent.id)
    .executeTakeFirstOrThrow();
  return (last ?? -1) + 1;
}

/** Gives an item a new path, and all below it too, in one statement. */
export async function changePath(db: Db, item: Item, path: string): Promise<void> {
  await db
    .updateTable('items')
    .set({
      path: sql`${path} || substr(path, length(${item.path}) + 1)`,
      depth: sql`depth + ${pathsDownTo(path).length - item.depth}`,
    })
    .where(atOrBelow(item.path))
    .execute();
}
