import { ROLES_BY_PERMISSION } from './permissions';
import type { User } from './users';

/** A Manager or Site Administrator of the whole site, not only of a folder. */
export function isSiteAdmin({ roles }: User): boolean {
  return ROLES_BY_PERMISSION.manageSite.some((role) => roles.includes(role));
}
