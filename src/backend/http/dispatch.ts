import { Readable } from 'node:stream';
import { authenticate } from '../access/authenticate';
import { permissionsAt } from '../access/visibility';
import { inTransaction } from '../core/context';
import type { Context, RequestContext, Site } from '../core/context';
import type { Endpoint } from '../core/Feature';
import { LIMITS } from '../core/limits';
import type { BackendReply, BackendRequest } from '../protocol';
import { StorageUnavailable, TooLongToIndex } from '../storage/errors';
import type { Item } from '../storage/tables';
import { itemAt } from '../storage/tree';
import { badRequest, HttpError, notFound, unauthorized } from './errors';
import { readJson } from './readJson';
import { Refusal } from './Refusal';
import { json } from './replies';
import { parseAddress, routesAt } from './routing';

type Admission = Pick<RequestContext, 'item' | 'permissions'>;

async function admit(context: Context, endpoint: Endpoint, item: Item): Promise<Admission> {
  const permissions = await permissionsAt(context, item);
  if (!permissions.has(endpoint.permission)) throw unauthorized();
  return { item, permissions };
}

async function answer(site: Site, request: BackendRequest): Promise<BackendReply> {
  const { baseUrl, url } = request;
  const missing = (): HttpError => notFound(baseUrl + url.split('?')[0]);
  const { itemPath, rest, query } = parseAddress(url);
  const user = await authenticate(site, request);
  const context: Context = { site, db: site.storage.reader, user, baseUrl };

  const item = await itemAt(context.db, itemPath);
  if (!item) {
    for (const hooks of site.hooks) {
      const reply = await hooks.onMissing?.(context, itemPath, request);
      if (reply) return reply;
    }
    throw missing();
  }

  const method = request.method === 'HEAD' ? 'GET' : request.method;
  const routes = routesAt(site.endpoints, rest);
  if (routes.length === 0) throw missing();
  const route = routes.find(({ endpoint }) => endpoint.method === method);
  if (!route) {
    const allow = routes.map(({ endpoint }) => endpoint.method).join(', ');
    return json({ type: 'MethodNotAllowed', message: `This address takes ${allow}.` }, 405, {
      allow,
    });
  }

  const { endpoint, params } = route;
  const admission = await admit(context, endpoint, item);
  const limit = endpoint.body ?? LIMITS.bodyBytes;
  const body = method === 'GET' || limit === 'stream' ? {} : await readJson(request, limit);
  const admitted: RequestContext = { ...context, ...admission, request, params, query, body };
  if (!(endpoint.transaction ?? method !== 'GET')) return endpoint.handle(admitted);

  // No lock is held while a body arrives, so the item and the user's rights to it are read again.
  return inTransaction(admitted, async (writing) => {
    const current = await itemAt(writing.db, itemPath);
    if (!current) throw missing();
    return endpoint.handle({ ...writing, ...(await admit(writing, endpoint, current)) });
  });
}

function errorReply(site: Site, request: BackendRequest, error: unknown): BackendReply {
  if (error instanceof TooLongToIndex) return errorReply(site, request, badRequest(error.message));
  if (error instanceof Refusal) return error.reply;
  if (error instanceof HttpError) {
    return json(
      { type: error.type, message: error.message, context: request.baseUrl },
      error.status,
    );
  }
  const path = request.url.split('?')[0];
  if (error instanceof StorageUnavailable) {
    site.logger.error({ reason: error.message, path }, 'The database is not available');
    const message = 'The database is not available. Try again in a moment.';
    return json({ type: 'ServiceUnavailable', message }, 503, { 'retry-after': '5' });
  }
  site.logger.error({ err: error, method: request.method, path }, 'The backend failed to answer');
  return json(
    { type: 'InternalError', message: 'The request failed. The log has the cause.' },
    500,
  );
}

export async function dispatch(site: Site, request: BackendRequest): Promise<BackendReply> {
  const reply = await answer(site, request).catch((error) => errorReply(site, request, error));
  if (request.method !== 'HEAD') return reply;
  if (reply.body instanceof Readable) reply.body.destroy();
  return { ...reply, body: undefined };
}
