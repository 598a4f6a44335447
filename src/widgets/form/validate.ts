import type { IntlShape } from 'react-intl';
import { isRecord } from '../../document/guards';
import type { FormData, Schema } from '../../registry/types/schema';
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

/** Checks the fields that the form shows, in their order. Valid fields have no entry. */
export function validateForm({ schema, formData, intl }: ValidateArgs): FieldErrors {
  const names = visibleFieldsets(schema).flatMap(({ fields }) => fields);
  return Object.fromEntries(
    names.flatMap((name) => {
      const field = { ...schema.properties[name], required: schema.required?.includes(name) };
      const problem = checkField(name, field, formData[name], intl);
      return problem ? [[name, [problem]]] : [];
    }),
  );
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
