import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Middleware, UnknownAction } from 'redux';
import { config } from '../../registry/config';
import { emptyConfig } from '../../registry/emptyConfig';
import { createAppStore } from '../createAppStore';
import type { Transport } from '../transport';

export const SITE = 'https://site.example';

interface Seen {
  method: string;
  url: string;
  headers: IncomingHttpHeaders;
  body: string;
  response: ServerResponse;
}

interface Reply {
  status?: number;
  headers?: Record<string, string>;
  body?: unknown;
  text?: string;
}

export function answer({ response }: Seen, { status = 200, headers, body, text }: Reply) {
  response.writeHead(status, { 'content-type': 'application/json', ...headers });
  response.end(text ?? JSON.stringify(body));
}

/** A real HTTP server and a fresh registry for each test. Paths with no reply echo the request. */
export function setUpBackend() {
  const server = createServer(async (request, response) => {
    let body = '';
    for await (const chunk of request) body += chunk;
    const seen = {
      method: request.method!,
      url: request.url!,
      headers: request.headers,
      body,
      response,
    };
    backend.seen.push(seen);
    const reply = backend.replies[seen.url.split('?')[0]!];
    if (reply !== 'hold') answer(seen, reply ?? { body: { url: seen.url } });
    server.emit('seen');
  });

  const transport: Transport = async ({ url, external, method, headers, body, signal }) => {
    const response = await fetch(external ? url : backend.origin + url, {
      method,
      body,
      signal,
      redirect: 'manual',
      headers: external ? headers : { ...headers, authorization: 'Bearer secret' },
    });
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      text: await response.text(),
    };
  };

  const backend = {
    origin: '',
    seen: [] as Seen[],
    replies: {} as Record<string, Reply | 'hold'>,
    log: [] as UnknownAction[],
    urls: () => backend.seen.map(({ url }) => url),
    types: () => backend.log.map(({ type }) => type),
    store: (options = {}) => createAppStore({ transport, ...options }),
    async arrival(url: string) {
      while (!backend.urls().includes(url)) await once(server, 'seen');
      return backend.seen.findLast((seen) => seen.url === url)!;
    },
    async start(port = 0) {
      await once(server.listen(port, '127.0.0.1'), 'listening');
      backend.origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    },
    async stop() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };

  const logger: Middleware = () => (next) => (action) => {
    backend.log.push(action as UnknownAction);
    return next(action);
  };

  beforeEach(async () => {
    Object.assign(backend, { seen: [], replies: {}, log: [] });
    Object.assign(config, emptyConfig());
    config.settings.publicURL = SITE;
    config.settings.storeExtenders = [(list) => [...list, logger]];
    await backend.start();
  });
  afterEach(backend.stop);
  return backend;
}
