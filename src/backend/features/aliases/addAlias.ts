import type { Db, Item } from '../../storage/tables';
import { now } from '../../storage/times';

/** Makes `path`, as in `/old/name`, lead to the item, in place of whatever it led to. */
export async function addAlias(
  db: Db,
  path: string,
  item: Pick<Item, 'id'>,
  { manual = true, created = now() }: { manual?: boolean; created?: string } = {},
): Promise<void> {
  const values = { item_id: item.id, manual: manual ? 1 : 0, created } as const;
  await db
    .insertInto('aliases')
    .values({ path, ...values })
    .onConflict((conflict) => conflict.column('path').doUpdateSet(values))
    .execute();
}
