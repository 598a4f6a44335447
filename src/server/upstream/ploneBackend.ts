import http from 'node:http';
import https from 'node:https';
import type { Backend, BackendReply, BackendRequest } from '../../backend/protocol';

const SILENCE_LIMIT_MS = 60_000;

/** Zope's way of being told the public address, so that its replies carry that one. */
export function virtualHostPath(site: URL, baseUrl: string, url: string): string {
  const { protocol, hostname, port } = new URL(baseUrl);
  const scheme = protocol.slice(0, -1);
  const host = `${hostname}:${port || (scheme === 'https' ? 443 : 80)}`;
  const sitePath = site.pathname.replace(/\/$/, '');
  // At an origin's root, a web server in front of Plone does the virtual hosting.
  if (!sitePath) return `/++api++${url}`;
  return `/VirtualHostBase/${scheme}/${host}${sitePath}/++api++/VirtualHostRoot${url}`;
}

function failure(status: number, type: string, message: string): BackendReply {
  const body = JSON.stringify({ type, message });
  return { status, headers: { 'content-type': 'application/json', 'retry-after': '5' }, body };
}

/** A Plone site behind the same interface as the embedded backend. Bodies stream both ways. */
export function ploneBackend(site: URL, onError: (error: Error) => void): Backend {
  const client = site.protocol === 'https:' ? https : http;
  const agent = new client.Agent({ keepAlive: true, timeout: SILENCE_LIMIT_MS });
  const target = { agent, hostname: site.hostname.replace(/^\[|\]$/g, ''), port: site.port };

  function handle(request: BackendRequest): Promise<BackendReply> {
    const { method, headers, body, signal } = request;
    const path = virtualHostPath(site, request.baseUrl, request.url);
    return new Promise((resolve) => {
      let answered = false;
      const outgoing = client.request({ ...target, method, path, headers }, (reply) => {
        answered = true;
        resolve({ status: reply.statusCode ?? 502, headers: reply.headers, body: reply });
      });
      signal?.addEventListener('abort', () => outgoing.destroy(), { once: true });
      outgoing.on('timeout', () => {
        answered = true;
        resolve(failure(504, 'GatewayTimeout', 'The backend did not answer in time.'));
        outgoing.destroy();
      });
      outgoing.on('error', (error: NodeJS.ErrnoException) => {
        if (answered) return;
        // The backend may close an idle connection just as it is used again.
        const stale = outgoing.reusedSocket && error.code === 'ECONNRESET';
        if (stale && method === 'GET' && !signal?.aborted) {
          resolve(handle(request));
          return;
        }
        if (!signal?.aborted) onError(error);
        resolve(failure(503, 'ServiceUnavailable', 'The backend cannot be reached.'));
      });
      if (body) body.on('error', () => outgoing.destroy()).pipe(outgoing);
      else outgoing.end();
    });
  }

  return { handle, close: async () => agent.destroy() };
}
