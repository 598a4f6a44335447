import { isRecord } from '../../../document/guards';
import type { Json } from '../../core/Feature';
import { badRequest } from '../../http/errors';
import { isMailAddress } from '../../mail/addresses';
import type { Changes } from './grants';

const MAX_CHANGES = 1000;

/** Undefined if the body does not mention it, and empty if it is null. */
export function textIn(body: Json, name: string, maxLength = 256): string | undefined {
  const value = body[name] === null ? '' : body[name];
  if (value === undefined) return undefined;
  if (typeof value === 'string' && value.length <= maxLength) return value.trim();
  throw badRequest(`${name} must be a text of at most ${maxLength} characters.`);
}

export function emailIn(body: Json): string | undefined {
  const email = textIn(body, 'email');
  if (email && !isMailAddress(email)) throw badRequest('email must be one mail address.');
  return email;
}

/** Takes a list of names to give, or an object that says `true` or `false` for each name. */
export function changesIn(body: Json, name: string): Changes {
  const value = body[name] ?? [];
  const changes = Array.isArray(value)
    ? value.map((entry) => [entry, true])
    : isRecord(value) && Object.entries(value);
  if (!changes || changes.some(([key, on]) => typeof key !== 'string' || typeof on !== 'boolean')) {
    throw badRequest(`${name} must be a list of names, or names with true or false.`);
  }
  if (changes.length > MAX_CHANGES)
    throw badRequest(`${name} may have at most ${MAX_CHANGES} names.`);
  return changes as Changes;
}
