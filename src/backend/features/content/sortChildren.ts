import { sql } from 'kysely';
import { isRecord } from '../../../document/guards';
import { badRequest } from '../../http/errors';
import type { Db, Item } from '../../storage/tables';

const COLUMNS = new Map<unknown, keyof Item>([
  ['id', 'name'],
  ['getId', 'name'],
  ['sortable_title', 'sortable_title'],
  ['created', 'created'],
  ['modified', 'modified'],
  ['effective', 'effective'],
  ['expires', 'expires'],
  ['start', 'starts'],
  ['end', 'ends'],
  ['portal_type', 'type'],
  ['review_state', 'review_state'],
  ['getObjPositionInParent', 'position'],
]);

/** Rearranges a folder once, in one statement. Items without the value go last. */
export async function sortChildren(db: Db, folder: Item, sort: unknown): Promise<void> {
  const { on, order = 'ascending' } = isRecord(sort) ? sort : ({} as Record<string, unknown>);
  const column = COLUMNS.get(on);
  if (!column) throw badRequest(`sort.on must be one of ${[...COLUMNS.keys()].join(', ')}.`);
  if (order !== 'ascending' && order !== 'descending' && order !== 'reverse') {
    throw badRequest('sort.order must be ascending or descending.');
  }
  const direction = order === 'ascending' ? sql`asc` : sql`desc`;
  await sql`
    update items set position = ranked.place
    from (
      select id, row_number() over (order by ${sql.ref(column)} ${direction} nulls last, position) - 1 as place
      from items where parent_id = ${folder.id}
    ) as ranked
    where items.id = ranked.id`.execute(db);
}
