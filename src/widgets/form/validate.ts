import type { IntlShape } from 'react-intl';
import { applySchemaDefaults } from '../../document/defaults';
import { applyFieldRules } from '../../document/fieldRules/applyFieldRules';
import type { Scope } from '../../document/fieldRules/scope';
import { isRecord } from '../../document/guards';
import type { FieldSchema, FormData, Schema } from '../../registry/types/schema';
import { itemSchema } from '../list/listItems';
import type { ObjectListWidgetProps } from '../list/listItems';
import { checkField } from './checkField';
import { visibleFieldsets } from './fieldsets';
import type { FieldErrors } from './fieldsets';
import { readPythonDicts } from './pythonRepr';

const LONGEST_MESSAGE = 20_000;

interface ValidateArgs {
  schema: Schema;
  formData: FormData;
  intl: IntlShape;
}

export interface Problem {
  /** Field names, and positions in lists, from the form down to the field. */
  path: Array<string | number>;
  /** What the editor sees for each step of `path`. */
  labels: string[];
  message: string;
}

function within(key: string | number, label: string, problems: Problem[]): Problem[] {
  return problems.map(({ path, labels, message }) => ({
    path: [key, ...path],
    labels: [label, ...labels],
    message,
  }));
}

type Place = Pick<Scope, 'index' | 'parent'>;

function objectProblems(
  field: FieldSchema,
  value: unknown,
  place: Place,
  intl: IntlShape,
): Problem[] {
  if (!isRecord(value)) return [];
  const schema = itemSchema({ ...field, formData: value } as ObjectListWidgetProps, value, intl);
  const formData = applySchemaDefaults({ data: value, schema, intl });
  return findProblems({ ...place, schema, formData, intl });
}

function fieldProblems(name: string, field: FieldSchema, scope: Scope, intl: IntlShape): Problem[] {
  const value = scope.data[name];
  const parent = (): Scope => scope;
  const message = checkField(name, field, value, intl);
  if (message) return [{ path: [], labels: [], message }];
  if (field.widget === 'object') return objectProblems(field, value ?? {}, { parent }, intl);
  if (field.widget !== 'object_list' || !Array.isArray(value)) return [];
  return value.flatMap((item, index) =>
    within(index, `#${index + 1}`, objectProblems(field, item, { parent, index }, intl)),
  );
}

/** Checks the fields that the form shows, in their order, down into objects and lists of them. */
export function findProblems({
  formData: data,
  intl,
  ...unruled
}: ValidateArgs & Place): Problem[] {
  const { schema } = applyFieldRules({ ...unruled, data }, intl);
  const scope = { ...unruled, schema, data };
  return visibleFieldsets(schema)
    .flatMap(({ fields }) => fields)
    .flatMap((name) => {
      const field = { ...schema.properties[name], required: schema.required?.includes(name) };
      const label = typeof field.title === 'string' ? field.title : name;
      return within(name, label, fieldProblems(name, field, scope, intl));
    });
}

export function problemText(labels: string[], message: string): string {
  const place = labels.filter(Boolean).join(' › ');
  return place ? `${place}: ${message}` : message;
}

/** The problems by the form's own fields. Valid fields have no entry. */
export function errorsByField(problems: Problem[]): FieldErrors {
  const errors: FieldErrors = {};
  for (const { path, labels, message } of problems)
    (errors[path[0] ?? ''] ??= []).push(problemText(labels.slice(1), message));
  return errors;
}

function listedProblems(message: unknown): unknown[] {
  if (Array.isArray(message)) return message;
  if (typeof message !== 'string' || !message.startsWith('[')) return [];
  try {
    return JSON.parse(message);
  } catch {
    return readPythonDicts(message.slice(0, LONGEST_MESSAGE));
  }
}

/**
 * The problems that a refused save lists. Those of no single field, such as an event that ends
 * before it starts, are under `''`. Any other failure gives no entries.
 */
export function errorsFromReply(error: unknown): FieldErrors {
  const body = isRecord(error) && isRecord(error.response) ? error.response.body : undefined;
  if (!isRecord(body)) return {};
  const errors = new Map<string, string[]>();
  for (const problem of listedProblems((isRecord(body.error) ? body.error : body).message)) {
    if (!isRecord(problem) || typeof problem.message !== 'string') continue;
    const field = typeof problem.field === 'string' ? problem.field : '';
    errors.set(field, [...(errors.get(field) ?? []), problem.message]);
  }
  return Object.fromEntries(errors);
}
