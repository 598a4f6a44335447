import { setTimeout as sleep } from 'node:timers/promises';
import type { Site } from '../core/context';
import type { Job } from '../core/Feature';
import { dueJobs } from './leases';
import { runJob } from './runJobs';

const POLL_MS = 1000;

/** Runs jobs as they fall due. Returns a function that stops this and waits for those under way. */
export function startJobs(site: Site): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  const running = new Map<Job, Promise<unknown>>();
  const report = (err: unknown): void => site.logger.error({ err }, 'Jobs could not be scheduled');

  async function startDue(): Promise<void> {
    for (const job of await dueJobs(site)) {
      if (running.has(job)) continue;
      const run = runJob(site, job, { signal }).catch(report);
      running.set(
        job,
        run.finally(() => running.delete(job)),
      );
    }
  }

  async function poll(): Promise<void> {
    while (await sleep(POLL_MS, true, { signal, ref: false }).catch(() => false)) {
      await startDue().catch(report);
    }
  }

  const polling = poll();
  return async () => {
    stopping.abort();
    await polling;
    await Promise.all(running.values());
  };
}
