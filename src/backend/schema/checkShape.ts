import Ajv from 'ajv';
import type { ValidateFunction } from 'ajv';
import type { FieldSchema } from '../../registry/types/schema';
import { InvalidValue } from './InvalidValue';

// Not strict, because a field also has keywords for forms, such as `widget`.
const ajv = new Ajv({ strict: false });
const validators = new WeakMap<FieldSchema, ValidateFunction>();

function jsonSchemaOf(field: FieldSchema): object {
  return { ...field, type: field.type === 'dict' ? 'object' : field.type };
}

/** Throws if the JSON Schema keywords of a field make no sense. */
export function checkKeywords(field: FieldSchema): void {
  if (!ajv.validateSchema(jsonSchemaOf(field))) {
    throw new Error(ajv.errorsText(ajv.errors?.slice(0, 1), { dataVar: 'field' }));
  }
  if (typeof field.pattern === 'string') new RegExp(field.pattern, 'u');
}

/** Applies the JSON Schema keywords of a field. */
export function checkShape(field: FieldSchema, value: unknown): void {
  const validate = validators.get(field) ?? ajv.compile(jsonSchemaOf(field));
  validators.set(field, validate);
  const error = validate(value) ? undefined : validate.errors?.[0];
  if (!error) return;
  const subject = error.instancePath ? `The value at ${error.instancePath}` : 'The value';
  throw new InvalidValue(`${subject} ${error.message}.`);
}
