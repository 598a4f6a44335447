import { PERMISSIONS } from '../access/permissions';
import { json } from '../http/replies';
import { checkTypes } from '../schema/checkTypes';
import type { ContentType } from '../schema/ContentType';
import type { SamplePage } from '../setup/sample/SamplePage';
import { SetupError } from '../storage/errors';
import type { Component, Endpoint, Feature, Hooks, Job } from './Feature';

export interface Features {
  endpoints: Endpoint[];
  components: Component[];
  types: Map<string, ContentType>;
  hooks: Array<Partial<Hooks>>;
  /** Named `<feature>/<job>`. */
  jobs: Job[];
  samplePages: Array<SamplePage & { owner: string }>;
}

function endpointOf({ name, permission, read }: Component): Endpoint {
  return {
    method: 'GET',
    path: `@${name}`,
    permission,
    handle: async (context) => json(await read(context)),
  };
}

function jobsOf({ name: feature, jobs = [] }: Feature): Job[] {
  return jobs.map((job) => {
    const name = `${feature}/${job.name}`;
    if (!(job.everySeconds >= 1 && job.everySeconds <= 1e9)) {
      throw new Error(`The job ${name} needs an everySeconds from 1 to 1000000000.`);
    }
    if (jobs.filter((other) => other.name === job.name).length > 1) {
      throw new Error(`The job ${name} is already registered.`);
    }
    return { ...job, name };
  });
}

export function combineFeatures(features: Feature[]): Features {
  const endpoints = new Map<string, Endpoint>();
  for (const { name, endpoints: own = [], components = [] } of features) {
    for (const endpoint of [...own, ...components.map(endpointOf)]) {
      const route = `${endpoint.method} /${endpoint.path.replace(/:\w+/g, '*')}`;
      if (!PERMISSIONS.includes(endpoint.permission)) {
        throw new SetupError(
          `${name}: ${route} must declare a permission, one of ${PERMISSIONS.join(', ')}.`,
        );
      }
      if (endpoints.has(route)) throw new SetupError(`${name}: ${route} is already registered.`);
      endpoints.set(route, endpoint);
    }
  }
  return {
    endpoints: [...endpoints.values()],
    components: features.flatMap((feature) => feature.components ?? []),
    types: checkTypes(
      new Map(features.flatMap(({ types = [] }) => types.map((type) => [type.id, type]))),
      (type) => features.find(({ types }) => types?.includes(type))?.name,
    ),
    hooks: features.flatMap((feature) => feature.hooks ?? []),
    jobs: features.flatMap(jobsOf),
    samplePages: features.flatMap(({ name, samplePages = [] }) =>
      samplePages.map((page) => ({ ...page, owner: name })),
    ),
  };
}
