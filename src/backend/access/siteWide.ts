import type { Endpoint } from '../core/Feature';
import { notFound, unauthorized } from '../http/errors';
import { rolesWith } from './permissions';

/** For endpoints about the whole site: they exist at its root only, and no local role counts. */
export function siteWide(endpoints: Endpoint[]): Endpoint[] {
  return endpoints.map((endpoint) => ({
    ...endpoint,
    async handle(context) {
      const { item, user, baseUrl, request } = context;
      if (item.path !== '') throw notFound(baseUrl + request.url.split('?')[0]);
      const held = [...context.permissions].filter((permission) =>
        rolesWith(permission, item.audience).some((role) => user.roles.includes(role)),
      );
      if (!held.includes(endpoint.permission)) throw unauthorized();
      return endpoint.handle({ ...context, permissions: new Set(held) });
    },
  }));
}
