import type { Audience } from '../storage/tables';

const ADMINS = ['Manager', 'Site Administrator'];
const READERS = [...ADMINS, 'Owner', 'Editor', 'Contributor', 'Reader'];

/** Everybody has the role `Anonymous`, logged in or not. */
export const VIEWING_ROLES: Record<Audience, string[]> = {
  public: ['Anonymous'],
  reviewers: [...READERS, 'Reviewer'],
  private: READERS,
};

/** The roles that hold each permission. `view` depends on the item: see `VIEWING_ROLES`. */
export const ROLES_BY_PERMISSION = {
  public: ['Anonymous'],
  authenticated: ['Authenticated'],
  add: [...ADMINS, 'Owner', 'Contributor'],
  edit: [...ADMINS, 'Owner', 'Editor'],
  delete: [...ADMINS, 'Owner', 'Editor'],
  requestReview: [...ADMINS, 'Owner', 'Editor'],
  review: [...ADMINS, 'Reviewer'],
  listInactive: [...ADMINS, 'Owner', 'Editor', 'Reviewer'],
  share: [...ADMINS, 'Owner', 'Editor', 'Reviewer'],
  viewHistory: [...ADMINS, 'Owner', 'Editor', 'Contributor', 'Reviewer'],
  manageUsers: ADMINS,
  manageSite: ADMINS,
  // Mail carries reset links, with which a Site Administrator could become a Manager.
  readMail: ['Manager'],
} satisfies Record<string, string[]>;

export type Permission = 'view' | keyof typeof ROLES_BY_PERMISSION;

export const PERMISSIONS = ['view', ...Object.keys(ROLES_BY_PERMISSION)] as Permission[];

export function rolesWith(permission: Permission, audience: Audience): string[] {
  // What awaits review may be changed only by those who review it.
  if (permission === 'edit' && audience === 'reviewers') return ROLES_BY_PERMISSION.review;
  // An item in the bin has none of these audiences.
  return permission === 'view' ? (VIEWING_ROLES[audience] ?? []) : ROLES_BY_PERMISSION[permission];
}
