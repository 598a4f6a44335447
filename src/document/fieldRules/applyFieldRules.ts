import type { IntlShape } from 'react-intl';
import { translateField } from '../../registry/translateSchema';
import type { FieldOutcome } from '../../registry/types/fieldRules';
import type { FieldSchema, Schema } from '../../registry/types/schema';
import { isRecord } from '../guards';
import { outcomeOf } from './outcome';
import type { Scope } from './scope';

function hide(schema: Schema, name: string): Schema {
  const others = (names: string[]): string[] => names.filter((other) => other !== name);
  const fieldsets = schema.fieldsets.map((set) => ({ ...set, fields: others(set.fields) }));
  return { ...schema, fieldsets };
}

function define(schema: Schema, name: string, { required, ...keys }: FieldSchema): Schema {
  const [first = { id: 'default', fields: [] }, ...rest] = schema.fieldsets;
  const isPlaced = schema.fieldsets.some(({ fields }) => fields.includes(name));
  const isRequired = required ?? schema.required?.includes(name);
  const otherRequired = schema.required?.filter((other) => other !== name) ?? [];
  return {
    ...schema,
    fieldsets: [isPlaced ? first : { ...first, fields: [...first.fields, name] }, ...rest],
    properties: {
      ...schema.properties,
      [name]: { title: name, ...schema.properties[name], ...keys },
    },
    required: isRequired ? [...otherRequired, name] : otherRequired,
  };
}

function change(schema: Schema, key: string, outcome: false | FieldSchema): Schema {
  const [outer = '', ...path] = key.split('.');
  // The names of some fields have dots in them.
  if (path.length === 0 || schema.properties[key]) {
    return outcome ? define(schema, key, outcome) : hide(schema, key);
  }
  const field = schema.properties[outer];
  const inner = field?.schema;
  // Another variation may be the one that has this field.
  if (!inner) return schema;
  const changed: FieldSchema['schema'] =
    typeof inner === 'function'
      ? (args) => change(inner(args), path.join('.'), outcome)
      : change(inner, path.join('.'), outcome);
  return {
    ...schema,
    properties: { ...schema.properties, [outer]: { ...field, schema: changed } },
  };
}

function fieldOutcome(rule: unknown, scope: Scope, intl: IntlShape): FieldOutcome | undefined {
  const outcome = outcomeOf(rule, scope, intl);
  if (outcome === undefined || outcome === false || isRecord(outcome)) return outcome;
  throw new Error('"set" and "else" must be false or the keys of a field.');
}

export interface RuledSchema {
  schema: Schema;
  /** What is wrong with the rules that were left out. */
  mistakes: string[];
}

/** The schema as its `fieldRules` make it for the data in the scope. */
export function applyFieldRules(scope: Scope & { schema: Schema }, intl: IntlShape): RuledSchema {
  const { fieldRules, ...unruled } = scope.schema;
  const mistakes: string[] = [];
  if (!fieldRules) return { schema: scope.schema, mistakes };
  let schema: Schema = unruled;
  for (const [key, rule] of [fieldRules].flat().flatMap((rules) => Object.entries(rules))) {
    try {
      const outcome = fieldOutcome(rule, { ...scope, schema }, intl);
      if (outcome === undefined) continue;
      schema = change(schema, key, outcome && translateField(outcome, intl));
    } catch (error) {
      mistakes.push(`${key}: ${(error as Error).message}`);
    }
  }
  return { schema, mistakes };
}
