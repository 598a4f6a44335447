import Ajv from 'ajv';
import { isRecord } from '../../document/guards';
import { SetupError } from '../storage/errors';
import type { BackendDefinition } from './definition';

/** A backend half as the build or a command found it. */
export interface BackendSource {
  /** `addon:<name>` or `project`. It is stored with the migrations, and starts each error. */
  owner: string;
  load(): { default?: unknown };
}

const text = { type: 'string', minLength: 1 };
const callable = { callable: true };

function listOf(required: Record<string, object>, optional: Record<string, object> = {}): object {
  return { type: 'array', items: shape(required, optional) };
}

function shape(required: Record<string, object>, optional: Record<string, object>): object {
  const properties = { ...required, ...optional };
  return {
    type: 'object',
    properties,
    required: Object.keys(required),
    additionalProperties: false,
  };
}

const flag = { type: 'boolean' };
const positive = { type: 'number', exclusiveMinimum: 0 };

const DEFINITION = shape(
  {},
  {
    endpoints: listOf(
      {
        method: { type: 'string', pattern: '^(GET|POST|PUT|PATCH|DELETE)$' },
        path: { type: 'string', pattern: '^@' },
        permission: text,
        handle: callable,
      },
      { maxBodyBytes: positive, transaction: flag },
    ),
    components: listOf({ name: text, permission: text, read: callable }),
    types: {
      type: 'array',
      items: {
        type: 'object',
        required: ['id', 'title'],
        properties: { editorsOnly: { type: 'array' }, adminsOnly: { type: 'array' } },
      },
    },
    blocks: {
      type: 'object',
      additionalProperties: shape(
        {},
        { serialize: callable, deserialize: callable, searchText: callable },
      ),
    },
    samplePages: listOf(
      { id: text, title: text, description: text, body: { type: 'array' } },
      { files: listOf({ filename: text, title: text, contentType: text, text }) },
    ),
    migrations: { type: 'array', items: callable },
    jobs: listOf({ name: text, everySeconds: positive, run: callable }),
    commands: listOf(
      { name: text, description: text, run: callable },
      { options: { type: 'object' } },
    ),
  },
);

/** Builds do not check types, and a misspelt `serialize` would quietly publish what it was to hide. */
function faultOf(definition: object): string | undefined {
  const ajv = new Ajv({ meta: false, validateSchema: false }).addKeyword({
    keyword: 'callable',
    validate: (_: true, value: unknown) => typeof value === 'function',
    error: { message: 'must be a function' },
    errors: false,
  });
  const error = ajv.validate(DEFINITION, definition) ? undefined : ajv.errors?.[0];
  if (!error) return undefined;
  const place = error.instancePath.slice(1).replaceAll('/', '.') || 'the backend';
  const unknown = error.params.additionalProperty as string | undefined;
  return `${place} ${unknown ? `has the unknown key "${unknown}"` : error.message}.`;
}

export function loadBackend({ owner, load }: BackendSource): BackendDefinition {
  let definition: unknown;
  try {
    definition = load().default;
  } catch (cause) {
    throw new SetupError(`${owner}: its backend failed while it was loaded.`, { cause });
  }
  const fault = isRecord(definition)
    ? faultOf(definition)
    : 'its backend needs "export default defineBackend({ … })".';
  if (fault) throw new SetupError(`${owner}: ${fault}`);
  return definition as BackendDefinition;
}
