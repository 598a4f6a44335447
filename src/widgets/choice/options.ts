import { isRecord } from '../../document/guards';
import type { FieldSchema } from '../../registry/types/schema';

export interface Option {
  token: string;
  title: string;
  /** What choosing it stores. */
  value: unknown;
}

/** Reads a plain value, a `{token, title}` or a `{value, label}`. Anything else gives nothing. */
export function toOption(value: unknown): Option | undefined {
  if (isRecord(value)) {
    const option = toOption(value.token ?? value.value);
    const title = value.title ?? value.label;
    return option && typeof title === 'string' ? { ...option, title } : option;
  }
  if (value == null || value === '' || Array.isArray(value)) return undefined;
  return { token: String(value), title: String(value), value };
}

export function choicesOf(field: FieldSchema): Option[] | undefined {
  return field.choices?.flatMap(([value, title]) => toOption({ token: value, title }) ?? []);
}

/** The offered option that a stored one stands for. One that is no longer offered stays itself. */
export function matchOption(stored: Option, options: Option[]): Option {
  // Plone stores a boolean for its choices "True" and "False".
  const isSame = ({ token }: Option): boolean =>
    (typeof stored.value === 'boolean' ? token.toLowerCase() : token) === stored.token;
  return options.find(isSame) ?? stored;
}
