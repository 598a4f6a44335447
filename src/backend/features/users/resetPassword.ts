import { setTimeout as sleep } from 'node:timers/promises';
import { hashNewPassword, setPassword } from '../../access/accounts/setPassword';
import { checkPassword, passwordHashOf } from '../../access/checkPassword';
import { countOrRefuse, refuseIfFull } from '../../access/throttle/counters';
import { letIn, resetRequestCounters, resetTokenCounters } from '../../access/throttle/rules';
import type { Attempt } from '../../access/throttle/rules';
import { inTransaction } from '../../core/context';
import type { RequestContext } from '../../core/context';
import { Refusal } from '../../http/Refusal';
import { json } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { linkOrigin, mailResetLink, requireResetToken } from './resetLinks';

// Longer than queueing a mail takes, so that the time does not tell who exists.
const REQUEST_MS = 150;

async function requestLink(request: RequestContext, attempt: Attempt): Promise<void> {
  linkOrigin(request);
  const counters = resetRequestCounters(attempt);
  await refuseIfFull(request.db, counters);
  const pause = sleep(REQUEST_MS);
  await inTransaction(request, async (context) => {
    const { db } = context;
    await countOrRefuse(db, counters);
    const row = await db
      .selectFrom('users')
      .selectAll()
      .where('id', '=', attempt.login)
      .executeTakeFirst();
    if (row) await mailResetLink(context, row, 'reset');
  });
  await pause;
}

async function setWithToken(
  context: RequestContext,
  attempt: Attempt,
  token: string,
): Promise<void> {
  const { login } = attempt;
  try {
    await requireResetToken(context.db, login, token);
  } catch (error) {
    await inTransaction(context, ({ db }) => countOrRefuse(db, resetTokenCounters(attempt)));
    throw error;
  }
  const hash = await hashNewPassword(context.body.new_password);
  await inTransaction(context, async ({ db }) => {
    // Another request may have used it meanwhile.
    await requireResetToken(db, login, token);
    await setPassword(db, login, hash);
    await letIn(db, attempt);
  });
}

async function setWithOld(context: RequestContext, attempt: Attempt, old: string): Promise<void> {
  const { login } = attempt;
  if (context.user.id !== login) {
    throw new Refusal(
      403,
      'Wrong user',
      'Only the user who is logged in can change their password.',
    );
  }
  const wrong = new Refusal(403, 'Wrong password', 'The old password is wrong.');
  const matched = await checkPassword(context.site, attempt, old);
  if (!matched) throw wrong;
  const hash = await hashNewPassword(context.body.new_password);
  await inTransaction(context, async ({ db }) => {
    if ((await passwordHashOf(db, login)) !== matched) throw wrong;
    await setPassword(db, login, hash);
  });
}

export async function resetPassword(context: RequestContext): Promise<BackendReply> {
  const { reset_token: token, old_password: old, new_password: chosen } = context.body;
  const attempt = { login: context.params.id ?? '', clientAddress: context.request.clientAddress };
  if (token == null && old == null && chosen == null) await requestLink(context, attempt);
  else if (chosen && !old && typeof token === 'string') await setWithToken(context, attempt, token);
  else if (chosen && !token && typeof old === 'string') await setWithOld(context, attempt, old);
  else {
    const message = 'Send nothing, or new_password with either reset_token or old_password.';
    throw new Refusal(400, 'Invalid parameters', message);
  }
  return json(null);
}
