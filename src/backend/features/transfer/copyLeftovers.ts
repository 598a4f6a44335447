import type { Hooks } from '../../core/Feature';
import { setFileUses } from '../../storage/files';

export const copyLeftovers: Hooks['afterCopy'] = async ({ db }, copy, source) => {
  const kept = await db
    .selectFrom('leftovers')
    .select('data')
    .where('item_id', '=', source.id)
    .executeTakeFirst();
  if (!kept) return;
  await db.insertInto('leftovers').values({ item_id: copy.id, data: kept.data }).execute();
  const uses = await db
    .selectFrom('file_uses')
    .select('file_id')
    .where('item_id', '=', source.id)
    .where('purpose', '=', 'leftovers')
    .execute();
  await setFileUses(
    db,
    copy.id,
    'leftovers',
    uses.map((use) => use.file_id),
  );
};
