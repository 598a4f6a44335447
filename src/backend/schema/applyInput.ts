import type { Context } from '../core/context';
import type { Json } from '../core/Feature';
import { invalidFields } from '../http/errors';
import type { FieldError } from '../http/errors';
import { propertiesOf, requiredOf } from './ContentType';
import type { ContentType, Fields } from './ContentType';
import { parseValue } from './fieldValues';
import { InvalidValue } from './InvalidValue';

function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  return value == null || (typeof value === 'string' && value.trim() === '');
}

function eventErrors({ start, end, open_end }: Fields): FieldError[] {
  const reversed = typeof start === 'string' && typeof end === 'string' && end < start;
  return reversed && !open_end
    ? [{ field: 'end', message: 'The end may not be before the start.' }]
    : [];
}

/** The stored fields with a client's changes. Keys that are no field are ignored, as in Plone. */
export async function applyInput(
  context: Context,
  type: Pick<ContentType, 'behaviors'>,
  stored: Fields,
  input: Json,
): Promise<Fields> {
  const fields = { ...stored };
  const required = requiredOf(type);
  const errors: FieldError[] = [];
  for (const [name, field] of Object.entries(propertiesOf(type))) {
    try {
      if (Object.hasOwn(input, name))
        fields[name] = await parseValue(context, field, input[name], stored[name]);
      else if (field.writeOnly) delete fields[name];
      if (required.includes(name) && isEmpty(fields[name] ?? field.default)) {
        throw new InvalidValue('Required input is missing.');
      }
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      errors.push({ field: name, message: error.message });
    }
  }
  errors.push(...eventErrors(fields));
  if (errors.length > 0) throw invalidFields(errors);
  return fields;
}
