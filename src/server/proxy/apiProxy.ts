import { pipeline, Readable } from 'node:stream';
import type { Request, RequestHandler } from 'express';
import type { Backend } from '../../backend/protocol';
import { toLanguageTag } from '../../document/language';
import { currentVisit } from '../visit';
import { credentialsOf, isFromOwnPage } from './credentials';
import { endUnread } from './endUnread';
import { headersForBackend, headersForBrowser } from './headers';
import { keepSessionInCookie } from './sessionReplies';

const API_PREFIX = /^\/(\+|%2b){2}api(\+|%2b){2}(?=[/?]|$)\/?/i;
const FILE_ROUTE =
  /\/((@|%40){2}(images|download|display-file|site-logo)|(@|%40)portrait)(\/|$)|\/ics_view$/;
const READS = ['GET', 'HEAD', 'OPTIONS'];

function backendUrlOf({ url, path, method }: Request): string | undefined {
  if (API_PREFIX.test(url)) return url.replace(API_PREFIX, '/');
  return READS.includes(method) && FILE_ROUTE.test(path) ? url : undefined;
}

const hasBody = ({ headers }: Request): boolean =>
  headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0;

/** Streams `/++api++`, images and downloads to and from the backend. */
export function apiProxy(backend: Backend): RequestHandler {
  return async (request, response, next) => {
    const url = backendUrlOf(request);
    if (url === undefined) return next();

    const visit = currentVisit();
    const { authorization, fromCookie } = credentialsOf(request, visit);
    const isWrite = !READS.includes(request.method);
    const usesCookie = fromCookie || request.headers['x-quoin-session'] === 'cookie';
    if (usesCookie && isWrite && !isFromOwnPage(request, visit)) {
      const message =
        'A write that relies on the login cookie has to come from a page of this site.';
      response.status(403).json({ type: 'Forbidden', message });
      return;
    }

    const { authorization: _replaced, ...headers } = headersForBackend(request.headers);
    const language = toLanguageTag(visit.chosenLanguage ?? '');
    if (language) headers['accept-language'] = language;
    // A write that was sent whole is carried out even if its sender has gone.
    const abandoned = new AbortController();
    response.on('close', () => response.writableFinished || isWrite || abandoned.abort());
    const answer = await backend.handle({
      method: request.method,
      url,
      headers: authorization ? { ...headers, authorization } : headers,
      baseUrl: visit.baseUrl,
      body: hasBody(request) ? request : undefined,
      clientAddress: visit.clientAddress,
      signal: abandoned.signal,
    });
    const { reply, cookie } =
      usesCookie && isWrite
        ? await keepSessionInCookie(url, answer, visit.baseUrl.startsWith('https:'))
        : { reply: answer, cookie: undefined };

    response.status(reply.status);
    for (const [name, value] of Object.entries(headersForBrowser(reply))) {
      response.setHeader(name, value ?? '');
    }
    // A refused body is left unread, so nothing more can follow on this connection.
    if (isWrite && !request.complete) response.setHeader('connection', 'close');
    if (cookie) response.setHeader('set-cookie', cookie);
    // A shared cache sees no Authorization header here, and would take the reply for a public one.
    if (fromCookie)
      response.setHeader('cache-control', privately(response.getHeader('cache-control')));
    if (reply.body instanceof Readable) pipeline(reply.body, response, () => undefined);
    else if (isWrite && !request.complete) endUnread(request, response, reply.body);
    else response.end(reply.body);
  };
}

function privately(cacheControl: unknown): string {
  const rules = String(cacheControl ?? 'no-cache').split(/\s*,\s*/);
  return ['private', ...rules.filter((rule) => !/^(public|private|s-maxage)/.test(rule))].join(
    ', ',
  );
}
