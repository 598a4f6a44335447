import { isRecord } from '../../../document/guards';
import type { FieldSchema } from '../../../registry/types/schema';
import { InvalidValue } from '../InvalidValue';
import { isLanguage, isLanguageField, languageTitle } from '../languages';

/** Clients send a choice as its token, or as the term that they were given. */
export function tokenOf(value: unknown): unknown {
  return isRecord(value) && 'token' in value ? value.token : value;
}

export function checkChoice(field: FieldSchema, value: unknown): void {
  if (isLanguageField(field) && !isLanguage(value)) {
    throw new InvalidValue('The value must be a language code such as en or pt-br.');
  }
  const tokens = field.choices?.map(([token]) => token);
  if (tokens && !tokens.includes(value)) {
    throw new InvalidValue(`The value must be one of ${tokens.join(', ')}.`);
  }
}

/** A token with its title, if the field is a choice. */
export function termOf(field: FieldSchema, token: unknown): unknown {
  if (isLanguageField(field)) return { token, title: languageTitle(String(token)) };
  if (!field.choices) return token;
  return { token, title: field.choices.find(([known]) => known === token)?.[1] ?? token };
}
