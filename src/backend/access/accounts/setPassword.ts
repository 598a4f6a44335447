import { Refusal } from '../../http/Refusal';
import type { Db } from '../../storage/tables';
import { hashPassword } from '../passwords';

const MIN_LENGTH = 8;
const MAX_LENGTH = 1024;

/** Slow, so it is done before the transaction that stores the result. */
export async function hashNewPassword(password: unknown): Promise<string> {
  if (
    typeof password === 'string' &&
    password.length >= MIN_LENGTH &&
    password.length <= MAX_LENGTH
  ) {
    return hashPassword(password);
  }
  const message = `A password must have from ${MIN_LENGTH} to ${MAX_LENGTH} characters.`;
  throw new Refusal(400, 'Invalid password', message);
}

/** Ends the user's sessions and reset links too: whoever knew the old password may hold one. */
export async function setPassword(db: Db, id: string, hash: string): Promise<void> {
  await db.updateTable('users').set({ password_hash: hash }).where('id', '=', id).execute();
  await db.deleteFrom('sessions').where('user_id', '=', id).execute();
  await db.deleteFrom('reset_tokens').where('user_id', '=', id).execute();
}
