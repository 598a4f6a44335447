import type { Draft } from './Draft';

const running = new WeakMap<Draft, Set<Promise<unknown>>>();

/** Registers work that will still change the draft, such as an upload. */
export function trackWork(draft: Draft, work: Promise<unknown>): void {
  const jobs = running.get(draft) ?? new Set();
  const job: Promise<unknown> = Promise.allSettled([work]).then(() => jobs.delete(job));
  running.set(draft, jobs.add(job));
}

/** Resolves once all such work has ended, well or badly, even work that began meanwhile. */
export async function workSettled(draft: Draft): Promise<void> {
  const jobs = running.get(draft);
  while (jobs?.size) await Promise.all(jobs);
}
