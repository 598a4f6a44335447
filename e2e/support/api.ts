import { randomUUID } from 'node:crypto';
import { ADMIN_PASSWORD } from './processes';

export const paragraph = (text: string, type = 'p') => ({
  '@type': 'slate',
  plaintext: text,
  value: [{ type, children: [{ text }] }],
});

/** The two block fields for a list of blocks. */
export function blocksFrom(list: object[]) {
  const entries = list.map((block) => [randomUUID(), block] as const);
  return {
    blocks: Object.fromEntries(entries),
    blocks_layout: { items: entries.map(([id]) => id) },
  };
}

/** The REST API as the administrator, for setting a scene and for checking what was stored. */
export async function adminApi(siteUrl: string) {
  let token = '';
  async function call(method: string, path: string, body?: unknown) {
    const reply = await fetch(`${siteUrl}/++api++${path}`, {
      method,
      body: body === undefined ? undefined : JSON.stringify(body),
      headers: {
        accept: 'application/json',
        'content-type': 'application/json',
        ...(token && { authorization: `Bearer ${token}` }),
      },
    });
    const text = await reply.text();
    if (!reply.ok) throw new Error(`${method} ${path} gave ${reply.status}: ${text}`);
    return text ? JSON.parse(text) : undefined;
  }
  ({ token } = await call('POST', '/@login', { login: 'admin', password: ADMIN_PASSWORD }));

  /** Adds a page with a title block and then `blocks`, and gives its path. */
  async function addPage(
    title: string,
    blocks: object[] = [],
    options: Record<string, unknown> = {},
  ) {
    const { container = '', publish = true, ...fields } = options;
    const body = {
      '@type': 'Document',
      title,
      ...blocksFrom([{ '@type': 'title' }, ...blocks]),
      ...fields,
    };
    const path = new URL((await call('POST', `${container}/`, body))['@id']).pathname;
    if (publish) await call('POST', `${path}/@workflow/publish`, {});
    return path;
  }

  return { token, call, addPage, get: (path: string) => call('GET', path) };
}
