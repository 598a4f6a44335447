import type { IncomingMessage, ServerResponse } from 'node:http';
import { finished } from 'node:stream';

const LINGER_MS = 5000;

/**
 * Answers a request whose body is still arriving. Closing at once would reset the connection, and
 * the client would lose the reply, so the rest of the body is discarded for a while first.
 */
export function endUnread(
  request: IncomingMessage,
  response: ServerResponse,
  body: string | Buffer = '',
): void {
  response.setHeader('content-length', Buffer.byteLength(body));
  // Compression would hold the reply back until its end.
  response.setHeader('cache-control', 'no-store, no-transform');
  response.flushHeaders();
  response.write(body);
  const timer = setTimeout(() => response.end(), LINGER_MS);
  finished(request.unpipe().resume(), () => {
    clearTimeout(timer);
    response.end();
  });
}
