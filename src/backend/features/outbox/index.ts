import { inTransaction } from '../../core/context';
import type { Context, RequestContext } from '../../core/context';
import type { Feature } from '../../core/Feature';
import { siteWide } from '../../access/siteWide';
import { batchLinks, batchOf } from '../../http/batching';
import { notFound } from '../../http/errors';
import { json, noContent } from '../../http/replies';
import { createOutbox } from '../../mail/outboxTable';
import { sendWaiting } from '../../mail/sendWaiting';
import { unpackMail } from '../../mail/storedMail';
import type { BackendReply } from '../../protocol';
import { secondsFromNow } from '../../storage/times';

const KEPT_SECONDS = 30 * 24 * 60 * 60;
const NO_STORE = { 'cache-control': 'no-store' };

async function list(context: RequestContext): Promise<BackendReply> {
  const { db, baseUrl, site, query } = context;
  const batch = batchOf(query);
  const mails = db.selectFrom('outbox');
  const { count } = await mails
    .select((eb) => eb.fn.countAll().as('count'))
    .executeTakeFirstOrThrow();
  const rows = await mails
    .select(['id', 'recipients', 'subject', 'created', 'attempts', 'next_attempt', 'error'])
    .orderBy('id', 'desc')
    .limit(batch.size)
    .offset(batch.start)
    .execute();
  return json({
    '@id': `${baseUrl}/@outbox`,
    smtp_configured: Boolean(site.smtpUrl),
    items: rows.map(({ recipients, ...row }) => ({
      '@id': `${baseUrl}/@outbox/${row.id}`,
      to: JSON.parse(recipients),
      state: row.next_attempt ? 'waiting' : 'failed',
      ...row,
    })),
    items_total: Number(count),
    batching: batchLinks(context, batch, Number(count)),
  });
}

async function addressed({
  db,
  baseUrl,
  params,
}: RequestContext): Promise<{ id: number; message: string }> {
  const id = /^\d{1,9}$/.test(params.id ?? '') ? Number(params.id) : -1;
  return db
    .selectFrom('outbox')
    .select(['id', 'message'])
    .where('id', '=', id)
    .executeTakeFirstOrThrow(() => notFound(`${baseUrl}/@outbox/${params.id}`));
}

async function read(context: RequestContext): Promise<BackendReply> {
  const { id, message } = await addressed(context);
  const mail = await unpackMail(context.site, message);
  return json({ '@id': `${context.baseUrl}/@outbox/${id}`, id, ...mail }, 200, NO_STORE);
}

async function remove(context: RequestContext): Promise<BackendReply> {
  const { id } = await addressed(context);
  await context.db.deleteFrom('outbox').where('id', '=', id).execute();
  return noContent();
}

async function dropOld(context: Context): Promise<void> {
  await inTransaction(context, ({ db }) =>
    db.deleteFrom('outbox').where('created', '<', secondsFromNow(-KEPT_SECONDS)).execute(),
  );
}

export const outbox: Feature = {
  name: 'outbox',
  migrations: [createOutbox],
  endpoints: siteWide([
    { method: 'GET', path: '@outbox', permission: 'readMail', handle: list },
    { method: 'GET', path: '@outbox/:id', permission: 'readMail', handle: read },
    { method: 'DELETE', path: '@outbox/:id', permission: 'readMail', handle: remove },
  ]),
  jobs: [
    { name: 'send', everySeconds: 30, run: sendWaiting },
    { name: 'drop-old', everySeconds: 60 * 60, run: dropOld },
  ],
};
