import type { IncomingHttpHeaders } from 'node:http';
import type { BackendReply } from '../../backend/protocol';

const HOP_BY_HOP = ['connection', 'keep-alive', 'te', 'trailer', 'transfer-encoding', 'upgrade'];

// The token is the only credential that passes, and only this server says where a request came from.
const NOT_FOR_BACKEND = new Set([
  ...HOP_BY_HOP,
  'host',
  'cookie',
  'expect',
  'forwarded',
  'accept-encoding',
]);
const NOT_FOR_BROWSER = new Set([
  ...HOP_BY_HOP,
  'set-cookie',
  'server',
  'via',
  'x-powered-by',
  'www-authenticate',
]);

export function headersForBackend(given: IncomingHttpHeaders): IncomingHttpHeaders {
  const passes = (name: string): boolean =>
    !NOT_FOR_BACKEND.has(name) && !/^(x-forwarded|proxy)-/.test(name);
  return Object.fromEntries(Object.entries(given).filter(([name]) => passes(name)));
}

export function headersForBrowser({ headers }: BackendReply): BackendReply['headers'] {
  const kept = Object.entries(headers).filter(
    ([name, value]) => value !== undefined && !NOT_FOR_BROWSER.has(name),
  );
  // Uploads share the site's origin, so none may run script. Browsers show no PDF in a sandbox.
  const isPdf = /^application\/pdf\s*(;|$)/i.test(String(headers['content-type']));
  const sandbox = isPdf ? {} : { 'content-security-policy': 'sandbox' };
  return { ...Object.fromEntries(kept), ...sandbox };
}
