import { changesBetween } from './changesBetween';
import type { Change } from './changesBetween';
import { describeValue } from './describeValue';
import { findKey } from './findKey';
import { QUOIN } from './observe';
import type { Step } from './observe';
import { valueAt } from './snapshot';

export interface ReportedChange {
  kind: Change['kind'];
  key: string;
  value: string;
  /** Who set the value that this change did away with. */
  previous?: string;
}

export interface KeyHistory {
  key: string;
  /** Both are absent if the key has been removed. */
  value?: string;
  setBy?: string;
  steps: Array<{ by: string; changes: ReportedChange[] }>;
}

function authorOf({ addon, exportName }: Step): string {
  if (!exportName) return `${addon} (on import)`;
  return exportName === 'default' ? addon : `${addon}:${exportName}`;
}

/** The last step that put another value there. Changing the inside of one does not count. */
function setterOf(steps: Step[], path: string[]): string | undefined {
  const step = steps.findLast(({ before, after }) => {
    const [old, now] = [valueAt(before, path), valueAt(after, path)];
    const isOther = now && (!old || !Object.is(old.value, now.value));
    return isOther && changesBetween(before, after, path).length > 0;
  });
  return step && authorOf(step);
}

export function changesOf(step: Step, steps: Step[], below: string[] = []): ReportedChange[] {
  const earlier = steps.slice(0, steps.indexOf(step));
  return changesBetween(step.before, step.after, below).map(({ kind, path, value }) => ({
    kind,
    key: path.join('.'),
    value,
    previous: kind === 'overrode' || kind === 'removed' ? setterOf(earlier, path) : undefined,
  }));
}

/** Quoin makes the empty registry before the add-ons are imported, and fills it afterwards. */
function withQuoinOnce(
  told: KeyHistory['steps'],
  key: string,
  value?: string,
): KeyHistory['steps'] {
  const [first, second, ...rest] = told;
  if (first?.by !== QUOIN || second?.by !== QUOIN || value === undefined) return told;
  return [{ by: QUOIN, changes: [{ kind: 'added', key, value }] }, ...rest];
}

export function historyOf(steps: Step[], given: string): KeyHistory {
  const snapshots = steps.map(({ after }) => after);
  const path = findKey(snapshots, given);
  const key = path.join('.');
  const valueAfter = (step?: Step): string | undefined => {
    const found = step && valueAt(step.after, path);
    return found && describeValue(step.after, found.value, path);
  };
  const told = steps
    .map((step) => ({ step, by: authorOf(step), changes: changesOf(step, steps, path) }))
    .filter(({ changes }) => changes.length > 0);
  const value = valueAfter(steps.at(-1));
  return {
    key,
    value,
    setBy: value && setterOf(steps, path),
    steps: withQuoinOnce(
      told.map(({ by, changes }) => ({ by, changes })),
      key,
      valueAfter(told[1]?.step),
    ),
  };
}
