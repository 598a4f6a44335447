import { describeValue } from './describeValue';
import { nameOfItem, valueAt } from './snapshot';
import type { Entries, Snapshot } from './snapshot';

export interface Change {
  kind: 'added' | 'overrode' | 'removed' | 'pushed to' | 'took from' | 'reordered';
  path: string[];
  /** In a few words: the new value, or the one that went. */
  value: string;
}

interface Pair {
  path: string[];
  old: unknown;
  now: unknown;
}

type Outcome = Pair | Change;

class Comparison {
  private readonly visited = new Map<unknown, Set<unknown>>();

  constructor(
    private readonly before: Snapshot,
    private readonly after: Snapshot,
  ) {}

  /** Breadth first, so that a change to a shared object is told once, by its shortest path. */
  *changes(start: Pair): Generator<Change> {
    const queue = [start];
    for (const pair of queue) {
      for (const outcome of this.compare(pair)) {
        if ('kind' in outcome) yield outcome;
        else queue.push(outcome);
      }
    }
  }

  change(kind: Change['kind'], path: string[], value: unknown): Change {
    const snapshot = kind === 'removed' || kind === 'took from' ? this.before : this.after;
    return { kind, path, value: describeValue(snapshot, value, path) };
  }

  private compare({ path, old, now }: Pair): Outcome[] {
    const [was, is] = [this.before.copies.get(old), this.after.copies.get(now)];
    if (!was || !is || Array.isArray(old) !== Array.isArray(now)) {
      const areCopies = old instanceof RegExp && String(old) === String(now);
      return Object.is(old, now) || areCopies ? [] : [this.change('overrode', path, now)];
    }
    const partners = this.visited.get(old) ?? new Set();
    if (partners.has(now)) return [];
    this.visited.set(old, partners.add(now));
    if (Array.isArray(now)) return this.compareLists(path, was, is, now);
    const shared = (a: Entries, b: Entries): string =>
      [...a.keys()].filter((key) => b.has(key)).join();
    const isMoved = this.after.ordered.has(now) && shared(was, is) !== shared(is, was);
    return [
      ...this.compareObjects(path, was, is),
      ...(isMoved ? [this.change('reordered', path, now)] : []),
    ];
  }

  private compareObjects(parent: string[], was: Entries, is: Entries): Outcome[] {
    return [...new Set([...was.keys(), ...is.keys()])].flatMap((key): Outcome[] => {
      const [path, old, now] = [[...parent, key], was.get(key), is.get(key)];
      if (!is.has(key)) return [this.change('removed', path, old)];
      if (was.has(key)) return [{ path, old, now }];
      // A slot or a type of utility comes into being with its first member, which is the news.
      const members = ['slots', 'utilities'].includes(parent.join()) && this.after.copies.get(now);
      return members
        ? this.compareObjects(path, new Map(), members)
        : [this.change('added', path, now)];
    });
  }

  private compareLists(path: string[], was: Entries, is: Entries, list: unknown): Outcome[] {
    const left = new Map([...was.values()].entries());
    const origins = new Map<string, { index: number; old: unknown }>();
    const tests: Array<(old: unknown, now: unknown) => boolean> = [
      Object.is,
      (old, now) => nameOfItem(now) !== undefined && nameOfItem(old) === nameOfItem(now),
      (old, now) => this.areAlike(old, now),
    ];
    for (const matches of tests) {
      for (const [key, now] of is) {
        const found = !origins.has(key) && [...left].find(([, old]) => matches(old, now));
        if (!found) continue;
        origins.set(key, { index: found[0], old: found[1] });
        left.delete(found[0]);
      }
    }
    const order = [...is.keys()].flatMap((key) => origins.get(key)?.index ?? []);
    const isMoved = order.some((index, at) => index < (order[at - 1] ?? 0));
    return [
      ...[...left.values()].map((old) => this.change('took from', path, old)),
      ...[...is].map(([key, now]) => {
        const origin = origins.get(key);
        return origin
          ? { path: [...path, key], old: origin.old, now }
          : this.change('pushed to', path, now);
      }),
      ...(isMoved ? [this.change('reordered', path, list)] : []),
    ];
  }

  private areAlike(old: unknown, now: unknown, assumed = new Set<unknown>()): boolean {
    const [was, is] = [this.before.copies.get(old), this.after.copies.get(now)];
    if (!was || !is)
      return Object.is(old, now) || (old instanceof RegExp && String(old) === String(now));
    if (assumed.has(old)) return true;
    assumed.add(old);
    return (
      was.size === is.size &&
      [...was].every(([key, value]) => is.has(key) && this.areAlike(value, is.get(key), assumed))
    );
  }
}

/** What differs at `path` and below it. An equal copy is no change. */
export function changesBetween(before: Snapshot, after: Snapshot, path: string[] = []): Change[] {
  const comparison = new Comparison(before, after);
  const [old, now] = [valueAt(before, path), valueAt(after, path)];
  if (!old) return now ? [comparison.change('added', path, now.value)] : [];
  if (!now) return [comparison.change('removed', path, old.value)];
  return [...comparison.changes({ path, old: old.value, now: now.value })].sort((a, b) =>
    a.path.join('.').localeCompare(b.path.join('.'), 'en'),
  );
}
