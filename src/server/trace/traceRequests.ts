import { AsyncLocalStorage } from 'node:async_hooks';
import type { RequestHandler } from 'express';
import type { Backend } from '../../backend/protocol';
import { safeAddress } from './safeAddress';
import { traceOf } from './timed';

const incoming = traceOf('http');
const outgoing = traceOf('request');
const numbers = new AsyncLocalStorage<number>();

/** Starts a label with the number of the request in progress, which tells parallel ones apart. */
export function numbered(label: string): string {
  const number = numbers.getStore();
  return number ? `#${number} ${label}` : label;
}

export function traceIncoming(): RequestHandler[] {
  let count = 0;
  const handler: RequestHandler = ({ method, url }, response, next) =>
    numbers.run(++count, () => {
      const end = incoming.begin(numbered(`${method} ${safeAddress(url)}`));
      response.on('close', () =>
        end(response.writableFinished ? String(response.statusCode) : 'abandoned'),
      );
      next();
    });
  return incoming.enabled ? [handler] : [];
}

export function traceOutgoing<
  Request extends { method: string; url: string },
  Reply extends { status: number },
>(send: (request: Request) => Promise<Reply>): (request: Request) => Promise<Reply> {
  if (!outgoing.enabled) return send;
  return async (request) => {
    const end = outgoing.begin(numbered(`${request.method} ${safeAddress(request.url)}`));
    let outcome = 'failed';
    try {
      const reply = await send(request);
      outcome = String(reply.status);
      return reply;
    } finally {
      end(outcome);
    }
  };
}

export function traceBackend(backend: Backend): Backend {
  if (!outgoing.enabled) return backend;
  return { ...backend, handle: traceOutgoing(backend.handle.bind(backend)) };
}
