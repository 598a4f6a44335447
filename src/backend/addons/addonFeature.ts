import type { Endpoint, Feature } from '../core/Feature';
import { SetupError } from '../storage/errors';
import type { Migration } from '../storage/migrate';
import { required } from '../storage/migrations/columns';
import { backendContext, endpointContext } from './backendContext';
import { blame } from './blame';
import { blockHooks } from './blockHooks';
import { contentType, hideEditorsFields } from './contentTypes';
import type { BackendContext } from './context';
import type { EndpointDefinition, MigrationDefinition, TypeDefinition } from './definition';
import { loadBackend } from './loadBackend';
import type { BackendSource } from './loadBackend';

function endpointOf(
  owner: string,
  { maxBodyBytes, handle, ...route }: EndpointDefinition,
): Endpoint {
  return {
    ...route,
    body: maxBodyBytes,
    handle: (context) =>
      blame(`${owner}: ${route.method} ${route.path}`, async () => {
        const reply = await handle(endpointContext(owner, context));
        if (typeof reply?.status === 'number' && reply.headers) return reply;
        throw new Error('It has to return a reply, such as json(…) or noContent()');
      }),
  };
}

function migrationOf(owner: string, run: MigrationDefinition, index: number): Migration {
  return async (db, { columnTypes }) => {
    try {
      await run({
        db: db as unknown as BackendContext['db'],
        createTable: (name) => db.schema.createTable(name).addColumn('id', ...columnTypes.serial),
        required,
      });
    } catch (cause) {
      throw new SetupError(`${owner}: migration ${index + 1} failed and was undone.`, { cause });
    }
  };
}

function typesOf(owner: string, definitions: TypeDefinition[]): Feature['types'] {
  try {
    return definitions.map(contentType);
  } catch (error) {
    throw new SetupError(`${owner}: ${(error as Error).message}`);
  }
}

/** Turns the public form of a backend half into the form that the core's own features have. */
export function addonFeature(source: BackendSource): Feature {
  const { owner } = source;
  const definition = loadBackend(source);
  const { endpoints, components, types = [], blocks, migrations = [], jobs } = definition;
  const hooks = blocks ? blockHooks(owner, blocks) : {};
  const hideFields = hideEditorsFields(types);
  return {
    name: owner,
    samplePages: definition.samplePages,
    endpoints: endpoints?.map((endpoint) => endpointOf(owner, endpoint)),
    components: components?.map(({ read, ...component }) => ({
      ...component,
      read: (context) =>
        blame(`${owner}: @${component.name}`, () => read(endpointContext(owner, context))),
    })),
    types: typesOf(owner, types),
    hooks: {
      ...hooks,
      async onRead(...reading) {
        await hooks.onRead?.(...reading);
        await hideFields(...reading);
      },
    },
    migrations: migrations.map((run, index) => migrationOf(owner, run, index)),
    jobs: jobs?.map(({ run, ...job }) => ({
      ...job,
      async run(context) {
        await run({ ...backendContext(owner, context), signal: context.signal });
      },
    })),
  };
}
