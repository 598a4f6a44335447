import { nameOfItem } from './snapshot';
import type { Snapshot } from './snapshot';

const SECRET = /secret|passw(or)?d|token|credential|(api|private|access)[_-]?key/i;
const MAX_TEXT = 60;
const MAX_PARTS = 5;

function listed(parts: string[]): string {
  const rest = parts.length - MAX_PARTS;
  return [...parts.slice(0, MAX_PARTS), ...(rest > 0 ? [`${rest} more`] : [])].join(', ');
}

function describeCode(value: object): string {
  const { displayName, name, type, preload } = value as Record<string, unknown>;
  if (preload) return 'a component loaded on demand';
  const known = displayName ?? name;
  if (typeof known === 'string' && known && !/^_*(default|WEBPACK)/.test(known))
    return /\W/.test(known) ? known : `${known}()`;
  if (type instanceof Object) return describeCode(type);
  if (typeof value === 'function') return 'a function';
  return '$$typeof' in value ? 'a component' : 'an object';
}

function describeText(text: string): string {
  const safe = text.replace(/\/\/[^/\s]*@/, '//…@');
  return JSON.stringify(safe.length > MAX_TEXT ? `${safe.slice(0, MAX_TEXT)}…` : safe);
}

/** A value in a few words, as it was then. Reports get pasted into tickets, so secrets stay out. */
export function describeValue(
  snapshot: Snapshot,
  value: unknown,
  path: string[],
  depth = 0,
): string {
  const entries = snapshot.copies.get(value);
  if (!entries) {
    if (typeof value === 'string')
      return path.some((key) => SECRET.test(key)) ? '(hidden)' : describeText(value);
    const isCode = typeof value === 'function' || (typeof value === 'object' && value !== null);
    return isCode && !(value instanceof RegExp) ? describeCode(value) : String(value);
  }
  const inner = (item: unknown): string => describeValue(snapshot, item, path, depth + 1);
  if (Array.isArray(value))
    return depth > 1 ? '[…]' : `[${listed([...entries.values()].map(inner))}]`;
  const name = nameOfItem(value);
  if (name !== undefined && name !== path.at(-1)) return `{ ${inner(name)} }`;
  const code = entries.get('component') ?? entries.get('method');
  if (code && !snapshot.copies.has(code)) return inner(code);
  return entries.size > 0 ? `{ ${listed([...entries.keys()])} }` : '{}';
}
