import { inTransaction } from '../../core/context';
import type { Context, RequestContext } from '../../core/context';
import type { Endpoint, Feature } from '../../core/Feature';
import { LIMITS } from '../../core/limits';
import { notFound, unauthorized } from '../../http/errors';
import { json, noContent } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { progressReply } from './headers';
import { receive } from './receive';
import { startUpload } from './start';
import { createUploads, removeUpload } from './table';
import type { Upload } from './table';

const VERSION = '1.0.0';

function tus(handle: Endpoint['handle']): Endpoint['handle'] {
  return async (context) => {
    const error = { type: 'Precondition Failed', message: 'Unsupported version' };
    const reply =
      context.request.headers['tus-resumable'] === VERSION
        ? await handle(context)
        : json({ error }, 412, { 'tus-version': VERSION });
    return { ...reply, headers: { ...reply.headers, 'tus-resumable': VERSION } };
  };
}

/** An upload is known only to the user who started it. */
async function addressed(context: RequestContext): Promise<Upload> {
  const { db, params, user, item, permissions, baseUrl, request } = context;
  const upload = await db
    .selectFrom('uploads')
    .selectAll()
    .where('id', '=', params.id ?? '')
    .where('user_id', '=', user.id ?? '')
    .where('item_uid', '=', item.uid)
    .where('expires', '>', new Date().toISOString())
    .executeTakeFirstOrThrow(() => notFound(baseUrl + request.url));
  if (!permissions.has(upload.type ? 'add' : 'edit')) throw unauthorized();
  return upload;
}

async function describe(): Promise<BackendReply> {
  const headers = {
    'tus-resumable': VERSION,
    'tus-version': VERSION,
    'tus-extension': 'creation,expiration,termination',
    'tus-max-size': String(LIMITS.uploadBytes),
  };
  return { status: 204, headers };
}

async function cancel(context: RequestContext): Promise<BackendReply> {
  await removeUpload(context.db, (await addressed(context)).id);
  return noContent();
}

async function dropAbandoned(context: Context): Promise<void> {
  const now = new Date().toISOString();
  const expired = await context.db
    .selectFrom('uploads')
    .select('id')
    .where('expires', '<=', now)
    .execute();
  for (const { id } of expired) await inTransaction(context, ({ db }) => removeUpload(db, id));
}

const options = {
  method: 'OPTIONS',
  permission: 'view',
  transaction: false,
  handle: describe,
} as const;
const running = { path: '@tus-upload/:id', permission: 'authenticated' } as const;

export const uploads: Feature = {
  name: 'uploads',
  migrations: [createUploads],
  jobs: [{ name: 'drop-abandoned-uploads', everySeconds: 3600, run: dropAbandoned }],
  endpoints: [
    { ...options, path: '@tus-upload' },
    { ...options, path: '@tus-replace' },
    {
      method: 'POST',
      path: '@tus-upload',
      permission: 'add',
      handle: tus((context) => startUpload(context, 'add')),
    },
    {
      method: 'POST',
      path: '@tus-replace',
      permission: 'edit',
      handle: tus((context) => startUpload(context, 'replace')),
    },
    {
      ...running,
      method: 'GET',
      handle: tus(async (context) => progressReply(200, await addressed(context))),
    },
    {
      ...running,
      method: 'PATCH',
      body: 'stream',
      transaction: false,
      handle: tus(async (context) => receive(context, await addressed(context))),
    },
    { ...running, method: 'DELETE', handle: tus(cancel) },
  ],
};
