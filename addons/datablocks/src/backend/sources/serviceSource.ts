import { unescape } from 'node:querystring';
import { ConnectorError, notAllowed, queryFailed, tooLarge, unreachable } from '../ConnectorError';
import type { Cell } from '../protocol';
import { isAllowed, LIMITS } from '../settings';
import { serviceDialect } from '../sql/serviceDialect';
import { writeStatement } from '../sql/writeStatement';
import type { Result, Source } from './Source';

const REDIRECTS = [301, 302, 303, 307, 308];

const badReply = (detail: string): ConnectorError =>
  new ConnectorError('badReply', 'The data source did not answer with a table.', detail);

function checkAllowed(url: URL): void {
  if (!isAllowed(url))
    throw notAllowed(`${url.protocol}//${url.host} is not in QUOIN_CONNECTOR_HOSTS.`);
}

async function post(endpoint: URL, form: URLSearchParams, signal: AbortSignal): Promise<Response> {
  const login = endpoint.username && unescape(`${endpoint.username}:${endpoint.password}`);
  let url = new URL(endpoint);
  let body: URLSearchParams | undefined = form;
  for (let hops = 0; hops <= LIMITS.redirects; hops++) {
    checkAllowed(url);
    url.username = url.password = '';
    const headers = new Headers({ accept: 'application/json' });
    if (login && url.origin === endpoint.origin)
      headers.set('authorization', `Basic ${Buffer.from(login).toString('base64')}`);
    const method = body ? 'POST' : 'GET';
    const reply: Response = await fetch(url, { method, body, headers, signal, redirect: 'manual' });
    const location = reply.headers.get('location');
    if (!location || !REDIRECTS.includes(reply.status)) return reply;
    await reply.body?.cancel();
    url = new URL(location, url);
    if (reply.status === 303) body = undefined;
  }
  throw badReply(`It redirected more than ${LIMITS.redirects} times.`);
}

/** Counts what is unpacked, whatever length the reply declares. */
async function readBody({ body }: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  // Node's streams can be iterated, which the DOM's types do not know.
  for await (const chunk of (body ?? []) as unknown as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > LIMITS.sourceBytes) throw tooLarge(LIMITS.sourceBytes, 'bytes');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function parsed(bytes: Buffer): Record<string, unknown> {
  try {
    return Object(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    return {};
  }
}

const isRow = (row: unknown): row is Record<string, unknown> =>
  typeof row === 'object' && row !== null && !Array.isArray(row);

const cellOf = (value: unknown = null): Cell =>
  value !== null && typeof value === 'object' ? JSON.stringify(value) : (value as Cell);

function resultOf({ ok, status }: Response, bytes: Buffer): Result {
  const { results, errors } = parsed(bytes);
  // Discodata reports them with status 200.
  const faults = [errors || []].flat().map((fault) => cellOf(Object(fault).error ?? fault));
  if (faults.length > 0) throw queryFailed(faults.join(' '));
  if (!ok) throw badReply(`Its status was ${status}.`);
  if (!Array.isArray(results) || !results.every(isRow))
    throw badReply('It must send JSON with a list of rows in "results".');
  const keys = new Set<string>();
  for (const row of results) for (const key of Object.keys(row)) keys.add(key);
  // Rows with keys of their own would make a table far larger than the reply.
  if (keys.size * results.length > LIMITS.sourceBytes) throw tooLarge(LIMITS.sourceBytes, 'cells');
  const names = [...keys];
  const rows = results.map((row) =>
    names.map((name) => (Object.hasOwn(row, name) ? cellOf(row[name]) : null)),
  );
  return { names, rows, bytes: bytes.length };
}

export function serviceSource(endpoint: URL): Source {
  checkAllowed(endpoint);
  return {
    address: endpoint.href,
    grammar: 'service',
    async run(query, signal) {
      const form = new URLSearchParams({
        query: writeStatement(query, serviceDialect(query.collation)),
        p: '1',
        nrOfHits: String(LIMITS.sourceRows + 1),
      });
      try {
        const reply = await post(endpoint, form, signal);
        return resultOf(reply, await readBody(reply));
      } catch (error) {
        if (error instanceof ConnectorError) throw error;
        // The message could hold the address, and with it a key.
        throw unreachable(`The connection failed (${Object(error).cause?.code ?? 'no reason'}).`);
      }
    },
  };
}
