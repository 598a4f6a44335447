import { sql } from 'kysely';
import { isRecord } from '../../../document/guards';
import { visibleItems } from '../../access/visibility';
import type { ItemQuery } from '../../access/visibility';
import type { Context } from '../../core/context';
import { LIMITS } from '../../core/limits';
import { badRequest } from '../../http/errors';
import { inBatches } from '../../storage/batches';
import type { Db, Item } from '../../storage/tables';

type Child = Pick<Item, 'id' | 'position'>;

const FAR = 2 ** 31 - 1;

function stepsOf(delta: unknown): number {
  if (delta === 'top' || delta === 'bottom') return delta === 'top' ? -FAR : FAR;
  if (typeof delta !== 'object' && /^[+-]?\d{1,9}$/.test(String(delta))) return Number(delta);
  throw badRequest('ordering.delta must be "top", "bottom" or a whole number.');
}

/** One statement shifts all that lies between the old place and the new. */
async function moveAmongAll(
  db: Db,
  folder: Item,
  children: ItemQuery,
  child: Child,
  steps: number,
): Promise<void> {
  const up = steps < 0;
  const passed = children
    .select('position')
    .where('position', up ? '<' : '>', child.position)
    .orderBy('position', up ? 'desc' : 'asc')
    .limit(Math.abs(steps));
  const { target } = await db
    .selectFrom(passed.as('passed'))
    .select((eb) => eb.fn<number | null>(up ? 'min' : 'max', ['passed.position']).as('target'))
    .executeTakeFirstOrThrow();
  if (target === null) return;
  await db
    .updateTable('items')
    .set((eb) => ({ position: eb('position', up ? '+' : '-', 1) }))
    .where('parent_id', '=', folder.id)
    .where('position', '>=', Math.min(target, child.position))
    .where('position', '<=', Math.max(target, child.position))
    .execute();
  await db.updateTable('items').set({ position: target }).where('id', '=', child.id).execute();
}

/** The named children, if they are in the order in which the client believes them to be. */
async function findSubset(children: ItemQuery, folder: Item, names: unknown): Promise<Child[]> {
  if (!Array.isArray(names) || names.length > LIMITS.batchSize || !names.every(isName)) {
    throw badRequest(`ordering.subset_ids must be a list of at most ${LIMITS.batchSize} ids.`);
  }
  const found: Array<Child & Pick<Item, 'name'>> = [];
  for (const batch of inBatches(new Set(names))) {
    const paths = batch.map((name) => `${folder.path}/${name}`);
    found.push(
      ...(await children.select(['id', 'position', 'name']).where('path', 'in', paths).execute()),
    );
  }
  found.sort((one, other) => one.position - other.position);
  if (names.some((name, index) => found[index]?.name !== name)) {
    throw badRequest('Client/server ordering mismatch');
  }
  return found;
}

/** The members of the subset trade places, and all other children stay where they are. */
async function moveInSubset(db: Db, subset: Child[], child: Child, steps: number): Promise<void> {
  const from = subset.findIndex(({ id }) => id === child.id);
  if (from < 0) throw badRequest('ordering.subset_ids must include obj_id.');
  const ids = subset.map(({ id }) => id).filter((id) => id !== child.id);
  ids.splice(Math.max(from + steps, 0), 0, child.id);
  const changes = subset.flatMap(({ id, position }, index) =>
    ids[index] === id ? [] : { id: ids[index] ?? id, position },
  );
  for (const batch of inBatches(changes)) {
    const cases = batch.map(
      ({ id, position }) => sql`when ${sql.lit(id)} then ${sql.lit(position)}`,
    );
    await db
      .updateTable('items')
      .set({ position: sql`case id ${sql.join(cases, sql` `)} end` })
      .where(
        'id',
        'in',
        batch.map(({ id }) => id),
      )
      .execute();
  }
}

function isName(value: unknown): value is string {
  return typeof value === 'string' && !value.includes('\0');
}

/** Steps are counted among the children that the user can see. */
export async function reorder(context: Context, folder: Item, ordering: unknown): Promise<void> {
  const {
    obj_id: name,
    delta,
    subset_ids: names,
  } = isRecord(ordering) ? ordering : ({} as Record<string, unknown>);
  const children = visibleItems(context).where('parent_id', '=', folder.id);
  const child =
    isName(name) &&
    (await children
      .select(['id', 'position'])
      .where('path', '=', `${folder.path}/${name}`)
      .executeTakeFirst());
  if (!child) throw badRequest('ordering.obj_id must be the id of an item in this folder.');
  const steps = stepsOf(delta);
  return names == null || (Array.isArray(names) && names.length === 0)
    ? moveAmongAll(context.db, folder, children, child, steps)
    : moveInSubset(context.db, await findSubset(children, folder, names), child, steps);
}
