import type { Context } from '../../core/context';
import type { Json } from '../../core/Feature';
import { EVERY_USER_GROUP, globalRolesOf } from '../memberships';
import type { GroupRow } from './findPrincipals';

export async function representGroup({ db, baseUrl }: Context, group: GroupRow): Promise<Json> {
  const roles = await globalRolesOf(db, [group.id]);
  return {
    '@id': `${baseUrl}/@groups/${encodeURIComponent(group.id)}`,
    ...group,
    groupname: group.id,
    roles: group.id === EVERY_USER_GROUP ? roles : [...roles, 'Authenticated'],
  };
}
