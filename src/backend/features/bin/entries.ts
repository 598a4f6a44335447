import type { SelectQueryBuilder } from 'kysely';
import { parentPath } from '../../../document/urls';
import { isSiteAdmin } from '../../access/isSiteAdmin';
import type { Context, RequestContext } from '../../core/context';
import type { Json } from '../../core/Feature';
import { HttpError } from '../../http/errors';
import { formatDate } from '../../schema/dates';
import type { Item, Tables } from '../../storage/tables';
import type { Deletion } from './table';

export type Entry = Item & Deletion;

/** Administrators have the whole bin, and others what they deleted themselves. */
export function entriesFor({
  db,
  user,
}: Context): SelectQueryBuilder<Tables, 'bin' | 'items', object> {
  const all = db.selectFrom('bin').innerJoin('items', 'items.id', 'bin.item_id');
  return isSiteAdmin(user) ? all : all.where('deleted_by', '=', user.id ?? '');
}

export function addressedEntry(context: RequestContext): Promise<Entry> {
  const { id = '' } = context.params;
  return entriesFor(context)
    .selectAll()
    .where('recycle_id', '=', id)
    .executeTakeFirstOrThrow(() => new HttpError(404, 'NotFound', `The bin has no entry ${id}.`));
}

export function describeItem(
  { type, name, title, language, review_state }: Item,
  path: string,
): Json {
  return {
    '@type': type,
    id: name,
    title,
    path,
    parent_path: parentPath(path) || '/',
    language,
    review_state,
  };
}

export function describeEntry({ baseUrl }: Context, entry: Entry, hasChildren: boolean): Json {
  const url = `${baseUrl}/@recyclebin/${entry.recycle_id}`;
  return {
    '@id': url,
    ...describeItem(entry, entry.old_path),
    recycle_id: entry.recycle_id,
    deleted_by: entry.deleted_by,
    deletion_date: formatDate(entry.deleted),
    has_children: hasChildren,
    actions: { restore: `${url}/restore`, purge: url },
  };
}
