import { GLOBAL_ROLES } from '../../access/accounts/grants';
import { kindOf } from '../../access/accounts/principals';
import type { Item } from '../../storage/tables';
import { recordOf, textsOf } from '../format/values';
import type { ImportContext } from './ImportContext';

export async function takeLocalRoles(
  { db, notes }: ImportContext,
  item: Item,
  granted: unknown,
): Promise<void> {
  for (const [principal, roles] of Object.entries(recordOf(granted))) {
    if (!(await kindOf(db, principal))) {
      notes.add(
        'check',
        'Local roles of names that have no account here',
        `${principal} on ${item.path || '/'}`,
      );
    }
    for (const role of textsOf(roles)) {
      if (role !== 'Owner' && !GLOBAL_ROLES.includes(role)) {
        notes.add('kept', `Local role "${role}"`, item.path);
      }
      await db.insertInto('local_roles').values({ item_id: item.id, principal, role }).execute();
    }
  }
}
