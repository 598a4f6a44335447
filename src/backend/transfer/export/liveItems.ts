import type { SelectQueryBuilder } from 'kysely';
import type { Db, Item, Tables } from '../../storage/tables';
import { atOrBelow } from '../../storage/tree';
import { ROOT_UID } from '../format/constants';

/** The id under which the site appears in an export. Importers put their own in its place. */
export const SITE_PATH = '/Plone';

/** Every item that is not in the bin. */
export function liveItems(db: Db): SelectQueryBuilder<Tables, 'items', object> {
  return db.selectFrom('items').where(atOrBelow(''));
}

export function exportedUid({ uid, path }: Pick<Item, 'uid' | 'path'>): string {
  return path ? uid : ROOT_UID;
}
