import type { Draft } from './Draft';

const running = new WeakMap<Draft, Set<Promise<boolean>>>();

/** Registers work that will still change the draft, such as an upload. */
export function trackWork(draft: Draft, work: Promise<unknown>): void {
  const jobs = running.get(draft) ?? new Set();
  const job: Promise<boolean> = work
    .then(
      () => true,
      () => false,
    )
    .finally(() => jobs.delete(job));
  running.set(draft, jobs.add(job));
}

/** Resolves once all such work has ended, even work that began meanwhile. False if any failed. */
export async function workSettled(draft: Draft): Promise<boolean> {
  const jobs = running.get(draft);
  const outcomes: boolean[] = [];
  while (jobs?.size) outcomes.push(...(await Promise.all(jobs)));
  return outcomes.every(Boolean);
}
