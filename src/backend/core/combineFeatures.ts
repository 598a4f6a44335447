import { PERMISSIONS } from '../access/permissions';
import { json } from '../http/replies';
import type { ContentType } from '../schema/ContentType';
import type { Component, Endpoint, Feature, Hooks } from './Feature';

export interface Features {
  endpoints: Endpoint[];
  components: Component[];
  types: Map<string, ContentType>;
  hooks: Array<Partial<Hooks>>;
}

function endpointOf({ name, permission, read }: Component): Endpoint {
  return {
    method: 'GET',
    path: `@${name}`,
    permission,
    handle: async (context) => json(await read(context)),
  };
}

export function combineFeatures(features: Feature[]): Features {
  const endpoints = new Map<string, Endpoint>();
  for (const { name, endpoints: own = [], components = [] } of features) {
    for (const endpoint of [...own, ...components.map(endpointOf)]) {
      const route = `${endpoint.method} /${endpoint.path.replace(/:\w+/g, '*')}`;
      if (!PERMISSIONS.includes(endpoint.permission)) {
        throw new Error(
          `${name}: ${route} must declare a permission, one of ${PERMISSIONS.join(', ')}.`,
        );
      }
      if (endpoints.has(route)) throw new Error(`${name}: ${route} is already registered.`);
      endpoints.set(route, endpoint);
    }
  }
  return {
    endpoints: [...endpoints.values()],
    components: features.flatMap((feature) => feature.components ?? []),
    types: new Map(features.flatMap(({ types = [] }) => types.map((type) => [type.id, type]))),
    hooks: features.flatMap((feature) => feature.hooks ?? []),
  };
}
