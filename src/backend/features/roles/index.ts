import { GLOBAL_ROLES } from '../../access/accounts/grants';
import { siteWide } from '../../access/siteWide';
import type { RequestContext } from '../../core/context';
import type { Feature } from '../../core/Feature';
import { json } from '../../http/replies';
import type { BackendReply } from '../../protocol';

async function list({ baseUrl }: RequestContext): Promise<BackendReply> {
  return json(
    GLOBAL_ROLES.map((id) => ({
      '@id': `${baseUrl}/@roles/${id}`,
      '@type': 'role',
      id,
      title: id,
    })),
  );
}

export const roles: Feature = {
  name: 'roles',
  endpoints: siteWide([{ method: 'GET', path: '@roles', permission: 'manageUsers', handle: list }]),
};
