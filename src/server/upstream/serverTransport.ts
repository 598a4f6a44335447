import { Readable } from 'node:stream';
import type { Backend } from '../../backend/protocol';
import type { Transport, TransportReply, TransportRequest } from '../../middleware/transport';
import { traceOutgoing } from '../trace/traceRequests';
import type { Visit } from '../visit';
import { readBody } from './readBody';

async function fetchOutside({
  url,
  method,
  headers,
  body,
  signal,
}: TransportRequest): Promise<TransportReply> {
  const reply = await fetch(url, { method, headers, body, signal });
  return {
    status: reply.status,
    headers: Object.fromEntries(reply.headers),
    text: await reply.text(),
  };
}

async function encode(body: string | FormData): Promise<{ bytes: Buffer; type?: string }> {
  if (typeof body === 'string') return { bytes: Buffer.from(body) };
  const form = new Response(body);
  const type = form.headers.get('content-type') ?? undefined;
  return { bytes: Buffer.from(await form.arrayBuffer()), type };
}

/** Carries one visit's request actions. Its token goes to the backend and nowhere else. */
export function serverTransport(
  backend: Backend,
  visit: Visit,
  acceptLanguage?: string,
): Transport {
  return async (request) => {
    if (request.external) return traceOutgoing(fetchOutside)(request);
    const headers = { ...request.headers };
    if (acceptLanguage) headers['accept-language'] ??= acceptLanguage;
    if (visit.token) headers.authorization = `Bearer ${visit.token}`;
    const encoded = request.body === undefined ? undefined : await encode(request.body);
    if (encoded) headers['content-length'] = String(encoded.bytes.length);
    if (encoded?.type) headers['content-type'] = encoded.type;
    const reply = await backend.handle({
      method: request.method,
      url: request.url,
      headers,
      baseUrl: visit.baseUrl,
      body: encoded && Readable.from([encoded.bytes]),
      clientAddress: visit.clientAddress,
      signal: request.signal,
    });
    return {
      status: reply.status,
      headers: reply.headers as TransportReply['headers'],
      text: await readBody(reply),
    };
  };
}
