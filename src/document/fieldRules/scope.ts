import type { IntlShape } from 'react-intl';
import type { FieldSchema, FormData, Schema } from '../../registry/types/schema';
import { applySchemaDefaults } from '../defaults';
import { isRecord } from '../guards';

/** What a rule can read: a block, an item of a list, an object or the page. */
export interface Scope {
  data: FormData;
  schema?: Schema;
  /** The position of an item in its `object_list`. */
  index?: number;
  /** What `../` reads. A function, because few rules ask and a block's schema takes work. */
  parent?: () => Scope | undefined;
}

export interface Found {
  name: string;
  value: unknown;
  field?: FieldSchema;
  /** The data that the field is in. */
  holder: FormData;
}

export function innerSchema(
  field: FieldSchema | undefined,
  data: FormData,
  intl: IntlShape,
): Schema | undefined {
  const schema = field?.schema;
  return typeof schema === 'function' ? schema({ intl, data, formData: data }) : schema;
}

function outermost(scope: Scope): Scope {
  const parent = scope.parent?.();
  return parent ? outermost(parent) : scope;
}

/** Follows `f`, `../f`, `/f` or `object/f`. A path that leads nowhere finds no value. */
export function lookUp(path: string, from: Scope, intl: IntlShape): Found {
  const steps = path.split('/').filter(Boolean);
  const name = steps.pop() ?? '';
  let scope: Scope | undefined = path.startsWith('/') ? outermost(from) : from;
  for (const step of steps) {
    if (!scope) break;
    if (step === '..') {
      scope = scope.parent?.();
      continue;
    }
    const value: unknown = applySchemaDefaults({ ...scope, schema: scope.schema, intl })[step];
    const data = isRecord(value) ? value : {};
    scope = { data, schema: innerSchema(scope.schema?.properties[step], data, intl) };
  }
  const { data = {}, schema, index } = scope ?? {};
  const holder = applySchemaDefaults({ data, schema, intl });
  if (name === '@index') return { name, holder, value: index, field: { type: 'integer' } };
  return { name, holder, value: holder[name], field: schema?.properties[name] };
}
