import type { Audience, Db, Item } from '../storage/tables';
import { below } from '../storage/tree';

/** Items without a workflow, such as images, are as visible as their parent. This passes it down. */
export async function passAudienceDown(db: Db, item: Item, audience: Audience): Promise<void> {
  for (let depth = item.depth + 1, changed = true; changed; depth++) {
    const result = await db
      .updateTable('items')
      .set({ audience })
      .where(below(item.path))
      .where('depth', '=', depth)
      .where('review_state', 'is', null)
      .where((eb) =>
        eb(
          eb
            .selectFrom('items as above')
            .select('above.audience')
            .whereRef('above.id', '=', 'items.parent_id'),
          '=',
          audience,
        ),
      )
      .executeTakeFirstOrThrow();
    changed = result.numUpdatedRows > 0;
  }
}
