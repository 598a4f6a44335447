import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { Backend } from '../protocol';

export const BASE = 'https://site.example';

type Headers = Record<string, string>;

/** Calls a backend as one user. A Buffer is sent as it is, any other body as JSON. */
export function clientOf(backend: Pick<Backend, 'handle'>, authorization?: string) {
  async function send(method: string, url: string, data?: unknown, headers: Headers = {}) {
    const sent =
      data === undefined || Buffer.isBuffer(data) ? data : Buffer.from(JSON.stringify(data));
    const reply = await backend.handle({
      method,
      url: url.replace(BASE, '') || '/',
      headers: { authorization, ...headers },
      baseUrl: BASE,
      body: sent && Readable.from([sent]),
    });
    const bytes =
      reply.body instanceof Readable ? await buffer(reply.body) : Buffer.from(reply.body ?? '');
    const isJson = bytes.length > 0 && String(reply.headers['content-type']).includes('json');
    return { ...reply, bytes, json: isJson ? JSON.parse(bytes.toString()) : undefined };
  }

  return {
    send,
    get: (url: string, headers?: Headers) => send('GET', url, undefined, headers),
    post: (url: string, data?: unknown) => send('POST', url, data),
    patch: (url: string, data: unknown) => send('PATCH', url, data),
    delete: (url: string) => send('DELETE', url),
    /** Creates an item, a page unless `fields` says otherwise, and returns it. */
    async add(parent: string, fields: object) {
      const reply = await send('POST', parent, { '@type': 'Document', ...fields });
      if (reply.status !== 201) throw new Error(`${reply.status}: ${reply.bytes}`);
      return reply.json;
    },
    /** The titles in a reply's `items`. */
    async titles(url: string): Promise<string[]> {
      return (await send('GET', url)).json.items.map((item: { title: string }) => item.title);
    },
  };
}

export function basic(login: string, password: string) {
  return `Basic ${Buffer.from(`${login}:${password}`).toString('base64')}`;
}
