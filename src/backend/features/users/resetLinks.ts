import { createHash, randomBytes } from 'node:crypto';
import type { UserRow } from '../../access/accounts/findPrincipals';
import type { Context } from '../../core/context';
import { Refusal } from '../../http/Refusal';
import { isMailAddress } from '../../mail/addresses';
import { queueMail } from '../../mail/queueMail';
import { siteSettings } from '../../settings/siteSettings';
import type { Db } from '../../storage/tables';
import { now, secondsFromNow } from '../../storage/times';

const OCCASIONS = {
  reset: {
    hours: 24,
    subject: 'Set a new password',
    opening:
      'Somebody asked to reset the password of your account. If it was not you, ignore this mail.',
  },
  welcome: { hours: 7 * 24, subject: 'Your new account', opening: 'An account was made for you.' },
};

function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

/** The client chooses the Host header, and could have the token sent to a site of its own. */
export function linkOrigin({ site, baseUrl }: Context): string {
  if (site.publicUrl) return site.publicUrl;
  const url = URL.canParse(baseUrl) ? new URL(baseUrl) : undefined;
  if (url && ['localhost', '127.0.0.1', '[::1]'].includes(url.hostname)) return url.origin;
  throw new Refusal(503, 'Not configured', 'Links cannot be mailed until QUOIN_PUBLIC_URL is set.');
}

/** Earlier links stay valid, or a stranger's request would cancel the user's own. */
export async function mailResetLink(
  context: Context,
  { id, email }: UserRow,
  occasion: keyof typeof OCCASIONS,
): Promise<void> {
  if (!isMailAddress(email)) return;
  const { db } = context;
  const { hours, subject, opening } = OCCASIONS[occasion];
  const token = randomBytes(32).toString('hex');
  const link = `${linkOrigin(context)}/passwordreset/${token}?userid=${encodeURIComponent(id)}`;
  await db.deleteFrom('reset_tokens').where('expires', '<', now()).execute();
  await db
    .insertInto('reset_tokens')
    .values({ hash: hashOf(token), user_id: id, expires: secondsFromNow(hours * 60 * 60) })
    .execute();
  await queueMail(context, {
    to: email,
    subject: `${(await siteSettings(db)).site_title}: ${subject}`,
    text: `${opening}\n\nYour user name is ${id}. Choose a password here:\n\n${link}\n\nThe link works once, within ${hours} hours.\n`,
    confidential: true,
  });
}

export async function requireResetToken(db: Db, id: string, token: string): Promise<void> {
  const { expires } = await db
    .selectFrom('reset_tokens')
    .select('expires')
    .where('hash', '=', hashOf(token))
    .where('user_id', '=', id)
    .executeTakeFirstOrThrow(
      () => new Refusal(403, 'Unknown Token', 'This link is not valid, or was already used.'),
    );
  if (expires < now()) throw new Refusal(403, 'Expired Token', 'This link has expired.');
}
