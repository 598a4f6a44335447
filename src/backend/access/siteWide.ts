import type { Endpoint } from '../core/Feature';
import { notFound, unauthorized } from '../http/errors';
import { rolesWith } from './permissions';

/** For endpoints about the whole site: they exist at its root only, and no local role opens them. */
export function siteWide(endpoints: Endpoint[]): Endpoint[] {
  return endpoints.map((endpoint) => ({
    ...endpoint,
    async handle(context) {
      const { item, user, baseUrl, request } = context;
      if (item.path !== '') throw notFound(baseUrl + request.url.split('?')[0]);
      const roles = rolesWith(endpoint.permission, item.audience);
      if (!roles.some((role) => user.roles.includes(role))) throw unauthorized();
      return endpoint.handle(context);
    },
  }));
}
