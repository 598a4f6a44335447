import { randomInt } from 'node:crypto';
import { badRequest, isMailAddress, noContent } from 'quoin-cms/backend';
import type { BackendContext, EndpointContext, Reply } from 'quoin-cms/backend';
import { isEmail } from '../model/fieldTypes';
import { textOf } from '../model/stored';
import { mailboxOf } from './mail/addresses';
import { transferEncoding } from './mail/transferEncoding';
import { formNamed } from './storedForm';
import type { StoredForm } from './storedForm';
import { HOUR_SECONDS, secondsAgo } from './times';

export const CODE_SECONDS = 10 * 60;
const MAX_FAILURES = 5;
const CODES_PER_ADDRESS = 5;
const CODES_PER_NETWORK = 30;

const keyOf = ({ sign }: BackendContext, { item, id }: StoredForm, address: string): string =>
  sign(`code\n${item.uid}\n${id}\n${address.toLowerCase()}`);

/** Counts a failure, so its transaction has to commit whatever the result. */
export function isRightCode(
  context: BackendContext,
  form: StoredForm,
  address: string,
  code: string,
): Promise<boolean> {
  const key = keyOf(context, form, address);
  return context.transaction(async ({ db, sign }) => {
    const row = await db
      .selectFrom('form_codes')
      .selectAll()
      .where('key', '=', key)
      .where('created', '>', secondsAgo(CODE_SECONDS))
      .where('failures', '<', MAX_FAILURES)
      .executeTakeFirst();
    if (!row) return false;
    if (row.hash === sign(`${key}\n${code}`)) return true;
    const failures = row.failures + 1;
    await db.updateTable('form_codes').set({ failures }).where('id', '=', row.id).execute();
    return false;
  });
}

export async function dropCode(
  context: BackendContext,
  form: StoredForm,
  address: string,
): Promise<void> {
  const key = keyOf(context, form, address);
  await context.db.deleteFrom('form_codes').where('key', '=', key).execute();
}

async function readRequest({ item, body }: EndpointContext): Promise<[StoredForm, string]> {
  const form = await formNamed(item, body, 'uid');
  if (!form.model.fields.some(({ needsCode }) => needsCode)) {
    throw badRequest('This form does not verify addresses.');
  }
  const address = textOf(body.email).trim();
  if (isEmail(address) && isMailAddress(address)) return [form, address];
  throw badRequest('"email" has to be one e-mail address.');
}

export async function sendCode(context: EndpointContext): Promise<Reply> {
  const [form, address] = await readRequest(context);
  await context.throttle(`codes for ${context.clientNetwork}`, CODES_PER_NETWORK, HOUR_SECONDS);
  await context.throttle(`codes to ${mailboxOf(address)}`, CODES_PER_ADDRESS, HOUR_SECONDS);
  const code = String(randomInt(1_000_000)).padStart(6, '0');
  const key = keyOf(context, form, address);
  await dropCode(context, form, address);
  await context.db
    .insertInto('form_codes')
    .values({ key, hash: context.sign(`${key}\n${code}`), created: secondsAgo(0), failures: 0 })
    .execute();
  await context.sendMail({
    to: address,
    subject: `Your code for "${form.model.title || form.item.title}"`,
    text: `Your code is ${code}.\n\nIt works once, within ${CODE_SECONDS / 60} minutes. If you did not ask for it, ignore this mail.\n`,
    transferEncoding: transferEncoding(),
    confidential: true,
  });
  return noContent();
}

/** Leaves the code for the submission to use up. */
export async function testCode(context: EndpointContext): Promise<Reply> {
  const [form, address] = await readRequest(context);
  const code = textOf(context.body.otp).trim();
  if (!code) throw badRequest('"otp" has to be the code from the mail.');
  if (await isRightCode(context, form, address, code)) return noContent();
  throw badRequest('That code is wrong or has expired.');
}
