import type { Selectable } from 'kysely';
import type { JobContext } from '../core/Feature';
import type { Db, Tables } from '../storage/tables';
import { now, secondsFromNow } from '../storage/times';
import { deliver } from './deliver';

const MAX_ATTEMPTS = 20;
const LONGEST_WAIT_SECONDS = 6 * 60 * 60;
// Far longer than an attempt lasts. It runs out only if the process dies while sending.
const CLAIM_SECONDS = 60 * 60;

async function claimNext(db: Db): Promise<Selectable<Tables['outbox']> | undefined> {
  const next = db.selectFrom('outbox').select('id').where('next_attempt', '<=', now());
  return db
    .updateTable('outbox')
    .set((eb) => ({
      next_attempt: secondsFromNow(CLAIM_SECONDS),
      attempts: eb('attempts', '+', 1),
    }))
    .where('id', '=', next.orderBy('next_attempt').orderBy('id').limit(1))
    .returningAll()
    .executeTakeFirst();
}

export async function sendWaiting(context: JobContext): Promise<void> {
  const { storage, logger, smtpUrl } = context.site;
  while (smtpUrl && !context.signal.aborted) {
    const mail = await storage.write(claimNext);
    if (!mail) return;
    const { id, attempts } = mail;
    const failure = await deliver(context, mail.message);
    if (!failure) {
      await storage.write((db) => db.deleteFrom('outbox').where('id', '=', id).execute());
      continue;
    }
    const error = failure.error.replaceAll('\0', '');
    const givenUp = failure.final || attempts >= MAX_ATTEMPTS;
    const wait = Math.min(60 * 2 ** (attempts - 1), LONGEST_WAIT_SECONDS);
    const next_attempt = givenUp ? null : secondsFromNow(wait);
    logger.warn({ mail: id, attempts, givenUp, reason: error }, 'A mail could not be sent');
    await storage.write((db) =>
      db.updateTable('outbox').set({ error, next_attempt }).where('id', '=', id).execute(),
    );
  }
}
