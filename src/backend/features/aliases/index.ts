import { visibleItems } from '../../access/visibility';
import { urlOf } from '../../core/context';
import type { Feature, Hooks } from '../../core/Feature';
import type { Migration } from '../../storage/migrate';
import { belongsTo, createIndex, key } from '../../storage/migrations/columns';
import { itemAt, pathsDownTo } from '../../storage/tree';

declare module '../../storage/tables' {
  interface Tables {
    aliases: { path: string; item_id: number };
  }
}

const createAliases: Migration = async (db, { columnTypes }) => {
  await db.schema
    .createTable('aliases')
    .addColumn('path', columnTypes.exactText, key)
    .addColumn('item_id', 'integer', belongsTo('items.id'))
    .execute();
  await createIndex(db, 'aliases', 'item_id');
};

const afterSave: Hooks['afterSave'] = async ({ db }, item, { previous }) => {
  if (!previous || previous.item.path === item.path) return;
  await db
    .insertInto('aliases')
    .values({ path: previous.item.path, item_id: item.id })
    .onConflict((conflict) => conflict.column('path').doUpdateSet({ item_id: item.id }))
    .execute();
};

/** A folder's old path also stands for the old paths of all that it holds. */
const onMissing: Hooks['onMissing'] = async (context, path, { url, method }) => {
  const alias = await context.db
    .selectFrom('aliases')
    .innerJoin('items', 'items.id', 'aliases.item_id')
    .select(['aliases.path as from', 'items.path as to'])
    .where('aliases.path', 'in', pathsDownTo(path))
    .orderBy('aliases.path', 'desc')
    .executeTakeFirst();
  const target = alias && (await itemAt(context.db, alias.to + path.slice(alias.from.length)));
  const visible =
    target && (await visibleItems(context).select('id').where('id', '=', target.id).execute());
  if (!target || !visible?.length) return undefined;
  const rest = /(\/@|\?).*/s.exec(url)?.[0] ?? '';
  const location = urlOf({ ...context, baseUrl: `${context.baseUrl}/++api++` }, target) + rest;
  return { status: method === 'GET' || method === 'HEAD' ? 302 : 307, headers: { location } };
};

export const aliases: Feature = {
  name: 'aliases',
  migrations: [createAliases],
  hooks: { afterSave, onMissing },
};
