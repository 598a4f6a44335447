import leven from 'leven';
import { UserError } from '../UserError';
import { valueAt } from './snapshot';
import type { Snapshot } from './snapshot';

const MAX_SUGGESTIONS = 5;

/** A key may hold dots itself, as a vocabulary's name does. Returns as much as could be followed. */
function follow(
  snapshot: Snapshot,
  text: string,
  path: string[] = [],
): { path: string[]; rest: string } {
  const holder = valueAt(snapshot, path)?.value;
  const keys = [...(snapshot.copies.get(holder)?.keys() ?? [])];
  const [named] = keys
    .filter((name) => text === name || text.startsWith(`${name}.`))
    .sort((a, b) => b.length - a.length);
  // An item that goes by its name has a position too.
  const written = named ?? (Array.isArray(holder) ? /^\d+(?=\.|$)/.exec(text)?.[0] : undefined);
  const key = named ?? keys[Number(written)];
  if (!text || written === undefined || key === undefined) return { path, rest: text };
  return follow(snapshot, text.slice(written.length + 1), [...path, key]);
}

/** The path of every key, with a shared object under its shortest path alone. */
function allPaths({ root, copies }: Snapshot): string[][] {
  const places = new Map<unknown, string[]>([[root, []]]);
  const paths: string[][] = [];
  for (const [holder, path] of places) {
    for (const [key, value] of copies.get(holder) ?? []) {
      paths.push([...path, key]);
      if (copies.has(value) && !places.has(value)) places.set(value, [...path, key]);
    }
  }
  return paths;
}

function nearKeys(snapshot: Snapshot, text: string): string[] {
  const wanted = text.toLowerCase();
  const depth = wanted.split('.').length;
  const last = wanted.split('.').at(-1) ?? '';
  const scored = allPaths(snapshot).map((path) => {
    const distanceOf = (keys: string[]): number => leven(wanted, keys.join('.').toLowerCase());
    // A key's ending may have been given without its beginning, or with a wrong one.
    const elsewhere = path.at(-1)?.toLowerCase() === last ? 2 : Infinity;
    const distance = Math.min(distanceOf(path), distanceOf(path.slice(-depth)) + 0.5, elsewhere);
    return { key: path.join('.'), distance };
  });
  return scored
    .filter(({ distance }) => distance <= Math.min(3, wanted.length / 3))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ key }) => key);
}

/** The path that a person means, such as `config.views.contentTypesViews['News Item']`, if it ever existed. */
export function findKey(snapshots: Snapshot[], given: string): string[] {
  const text = given
    .trim()
    .replace(/\[['"]?(.*?)['"]?\]/g, '.$1')
    .replace(/^config\./, '');
  const attempts = snapshots.map((snapshot) => follow(snapshot, text));
  const found = attempts.findLast(({ path, rest }) => path.length > 0 && !rest);
  if (found) return found.path;
  const [last, reached = []] = [snapshots.at(-1), attempts.at(-1)?.path];
  const near = last ? nearKeys(last, text) : [];
  const beside = [...(last?.copies.get(valueAt(last, reached)?.value)?.keys() ?? [])];
  const place = reached.join('.') || 'The registry';
  const hint =
    near.length > 0
      ? ['Did you mean:', ...near].join('\n  ')
      : `${place} has ${beside.sort().join(', ') || 'no keys'}.`;
  throw new UserError(`Nothing set ${JSON.stringify(given)}. ${hint}`);
}
