import { randomUUID } from 'node:crypto';
import type { Site } from '../core/context';
import type { Job } from '../core/Feature';
import { secondsFromNow } from '../storage/times';
import { endLease, LEASE_SECONDS, renewLease, runJobBy, takeLease } from './leases';
import { systemContext } from './systemContext';

const RETRY_SECONDS = 60;

interface RunOptions {
  /** Runs the job even if it is not due. */
  early?: boolean;
  signal?: AbortSignal;
}

/** Does nothing if another process has the job. A job that fails is logged and soon due again. */
export async function runJob(site: Site, job: Job, options: RunOptions = {}): Promise<void> {
  const { early = false, signal = new AbortController().signal } = options;
  const { storage, logger } = site;
  const holder = randomUUID();
  if (!(await storage.write((db) => takeLease(db, job, holder, early)))) return;

  const renew = (): Promise<void> =>
    storage
      .write((db) => renewLease(db, holder))
      .catch((err) => logger.error({ err, job: job.name }, 'A job could not renew its lease'));
  const renewal = setInterval(renew, (LEASE_SECONDS * 1000) / 4).unref();
  try {
    await job.run({ ...systemContext(site), signal });
  } catch (err) {
    logger.error({ err, job: job.name }, 'A job failed and will be tried again');
    await storage.write((db) => runJobBy(db, job.name, secondsFromNow(RETRY_SECONDS)));
  } finally {
    clearInterval(renewal);
    await storage.write((db) => endLease(db, holder));
  }
}

/** For tests: runs every job, due or not, or only the one called `<feature>/<job>`. */
export async function runJobsNow(site: Site, name?: string): Promise<void> {
  const jobs = site.jobs.filter((job) => name === undefined || job.name === name);
  if (name !== undefined && jobs.length === 0) throw new Error(`There is no job "${name}".`);
  for (const job of jobs) await runJob(site, job, { early: true });
}
