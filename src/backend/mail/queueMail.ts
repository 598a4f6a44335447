import { randomUUID } from 'node:crypto';
import { inTransaction } from '../core/context';
import type { Context } from '../core/context';
import { runJobBy } from '../jobs/leases';
import { now } from '../storage/times';
import { checkMail } from './checkMail';
import type { Mail } from './checkMail';
import { SEND_JOB } from './outboxTable';
import { packMail } from './storedMail';

/** Records a mail in the caller's transaction: it is sent if, and only if, that commits. */
export async function queueMail(context: Context, mail: Mail): Promise<void> {
  const checked = checkMail(mail);
  const message = await packMail(
    context.site,
    { ...checked, uuid: randomUUID() },
    mail.confidential,
  );
  await inTransaction(context, async ({ db }) => {
    await db
      .insertInto('outbox')
      .values({
        recipients: JSON.stringify(checked.to.map(({ address }) => address)),
        subject: checked.subject,
        message,
        created: now(),
        attempts: 0,
        next_attempt: now(),
      })
      .execute();
    await runJobBy(db, SEND_JOB, now());
  });
}
