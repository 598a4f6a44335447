import type { Site } from '../core/context';
import type { Job } from '../core/Feature';
import type { Db } from '../storage/tables';
import { now, secondsFromNow } from '../storage/times';

/** How long a job stays blocked after the process that ran it has died. */
export const LEASE_SECONDS = 60;

export async function dueJobs({ storage, jobs }: Site): Promise<Job[]> {
  const resting = await storage.reader
    .selectFrom('jobs')
    .select('name')
    .where((eb) =>
      eb.or([eb('leased_until', '>', now()), eb('due', '>', now()).and('holder', 'is', null)]),
    )
    .execute();
  return jobs.filter((job) => !resting.some(({ name }) => name === job.name));
}

/** Brings a job's next run forward, never back. */
export async function runJobBy(db: Db, name: string, due: string): Promise<void> {
  await db
    .updateTable('jobs')
    .set({ due })
    .where('name', '=', name)
    .where('due', '>', due)
    .execute();
}

/** The next run is set now, not at the end, so that a `runJobBy` during this run is not lost. */
export async function takeLease(
  db: Db,
  job: Job,
  holder: string,
  early: boolean,
): Promise<boolean> {
  const { name, everySeconds } = job;
  const last = await db.selectFrom('jobs').selectAll().where('name', '=', name).executeTakeFirst();
  if (last && last.leased_until > now()) return false;
  // A holder without a lease died in mid-run, so that run is made up for at once.
  if (last && !last.holder && !early && last.due > now()) return false;
  const lease = {
    holder,
    due: secondsFromNow(everySeconds),
    leased_until: secondsFromNow(LEASE_SECONDS),
  };
  await db
    .insertInto('jobs')
    .values({ name, ...lease })
    .onConflict((conflict) => conflict.column('name').doUpdateSet(lease))
    .execute();
  return true;
}

export async function renewLease(db: Db, holder: string): Promise<void> {
  const leased_until = secondsFromNow(LEASE_SECONDS);
  await db.updateTable('jobs').set({ leased_until }).where('holder', '=', holder).execute();
}

export async function endLease(db: Db, holder: string): Promise<void> {
  await db
    .updateTable('jobs')
    .set({ holder: null, leased_until: '' })
    .where('holder', '=', holder)
    .execute();
}
