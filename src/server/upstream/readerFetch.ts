import { AsyncLocalStorage } from 'node:async_hooks';
import { Readable } from 'node:stream';
import type { Request, RequestHandler } from 'express';
import type { Backend, BackendReply } from '../../backend/protocol';
import { provideBackendFetch } from '../../middleware/fetchBackend';
import type { BackendFetchOptions } from '../../middleware/fetchBackend';
import { pathProblem } from '../addressGuard';
import { credentialsOf, isFromOwnPage } from '../proxy/credentials';
import { currentVisit } from '../visit';

const READS = ['GET', 'HEAD', 'OPTIONS'];
const WITHOUT_BODY = [204, 205, 304];

const exchanges = new AsyncLocalStorage<{ request: Request; backend: Backend }>();

function toResponse({ status, headers, body }: BackendReply): Response {
  const pairs = Object.entries(headers).flatMap(([name, values = []]) =>
    [values].flat().map((value): [string, string] => [name, value]),
  );
  if (WITHOUT_BODY.includes(status)) {
    if (body instanceof Readable) body.resume();
    return new Response(null, { status, headers: pairs });
  }
  // Node's Response takes streams and buffers, which the DOM's types do not know.
  return new Response(body as BodyInit | undefined, { status, headers: pairs });
}

async function fetchAsReader(url: string, options: BackendFetchOptions = {}): Promise<Response> {
  const exchange = exchanges.getStore();
  if (!exchange) throw new Error('There is no request in progress.');
  const problem = /[^!-~]/.test(url)
    ? 'The path is not percent-encoded.'
    : pathProblem(url.replace(/\?.*/, ''));
  if (problem) return Response.json({ type: 'BadRequest', message: problem }, { status: 400 });

  const { request, backend } = exchange;
  const visit = currentVisit();
  const method = options.method?.toUpperCase() ?? 'GET';
  const headers: Record<string, string> = {
    accept: 'application/json',
    ...Object.fromEntries(new Headers(options.headers)),
  };
  const { authorization, fromCookie } = credentialsOf(request, visit);
  // Another site can make a browser send the cookie, so it does not vouch for such a write.
  const mayUseCookie = READS.includes(method) || isFromOwnPage(request, visit);
  if (authorization && (!fromCookie || mayUseCookie)) headers.authorization ??= authorization;
  const bytes = options.body === undefined ? undefined : Buffer.from(options.body);
  if (bytes) headers['content-length'] = String(bytes.length);
  const { baseUrl, clientAddress } = visit;
  const body = bytes && Readable.from([bytes]);
  const { signal } = options;
  return toResponse(
    await backend.handle({ method, url, headers, body, baseUrl, clientAddress, signal }),
  );
}

/** Makes `fetchBackend` work for whatever handles the request after this. */
export function offerBackend(backend: Backend): RequestHandler {
  provideBackendFetch(fetchAsReader);
  return (request, _response, next) => exchanges.run({ request, backend }, next);
}
