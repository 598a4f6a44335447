import { randomUUID } from 'node:crypto';
import { blocksFrom } from '../support/api';
import { picture, siteTest } from '../support/fixtures';

export { expect } from '@playwright/test';

export const OP = 'plone.app.querystring.operation.';
export const PASSWORD = 'a-long-test-password';
export const unique = (prefix: string) => `${prefix}-${randomUUID().slice(0, 8)}`;

/** Calls the API as one user, and reports any status rather than throwing. */
export function restClient(siteUrl: string, authorization?: string) {
  async function send(method: string, path: string, body?: unknown, headers = {}) {
    const reply = await fetch(`${siteUrl}/++api++${path.replace(siteUrl, '')}`, {
      method,
      redirect: 'manual',
      body: body === undefined ? undefined : JSON.stringify(body),
      headers: {
        accept: 'application/json',
        'content-type': 'application/json',
        ...(authorization && { authorization }),
        ...headers,
      },
    });
    const bytes = Buffer.from(await reply.arrayBuffer());
    const isJson = bytes.length > 0 && reply.headers.get('content-type')?.includes('json');
    return {
      status: reply.status,
      headers: reply.headers,
      bytes,
      json: isJson ? JSON.parse(String(bytes)) : undefined,
    };
  }
  return {
    send,
    read: async (path: string) => (await send('GET', path)).json,
    status: async (method: string, path: string, body?: unknown, headers = {}) =>
      (await send(method, path, body, headers)).status,
  };
}

export async function imageField() {
  const { buffer, name, mimeType } = await picture();
  return {
    data: buffer.toString('base64'),
    encoding: 'base64',
    'content-type': mimeType,
    filename: name,
  };
}

export const linkBlock = (url: string) => ({
  '@type': 'slate',
  plaintext: 'more',
  value: [{ type: 'p', children: [{ type: 'link', data: { url }, children: [{ text: 'more' }] }] }],
});

export const titles = ({ items }: { items: Array<{ title: string }> }) =>
  items.map(({ title }) => title);

/** A published folder of its own, with the means to fill it and to act as others. */
export async function makeScene(siteUrl: string, token: string, id = unique('scene')) {
  const admin = restClient(siteUrl, `Bearer ${token}`);

  async function add(parent: string, title: string, options: Record<string, unknown> = {}) {
    const { blocks, publish, ...fields } = options;
    const body = {
      '@type': 'Document',
      title,
      ...(blocks ? blocksFrom(blocks as object[]) : {}),
      ...fields,
    };
    const { status, json } = await admin.send('POST', `${parent}/`, body);
    if (status !== 201)
      throw new Error(`Adding "${title}" gave ${status}: ${JSON.stringify(json)}`);
    const path = json['@id'].replace(siteUrl, '') as string;
    if (publish) await admin.send('POST', `${path}/@workflow/publish`, {});
    return { path, url: json['@id'] as string, uid: json.UID as string };
  }

  async function addUser(roles: string[], username = unique('user')) {
    const body = {
      username,
      email: `${username}@example.org`,
      fullname: username,
      password: PASSWORD,
      roles,
    };
    const { status, json } = await admin.send('POST', '/@users', body);
    if (status !== 201) throw new Error(`Adding a user gave ${status}: ${JSON.stringify(json)}`);
    const login = await restClient(siteUrl).send('POST', '/@login', {
      login: username,
      password: PASSWORD,
    });
    return { id: username, ...restClient(siteUrl, `Bearer ${login.json.token}`) };
  }

  const { path: folder } = await add('', 'Scene', { id, publish: true, exclude_from_nav: true });
  return { siteUrl, admin, anonymous: restClient(siteUrl), folder, add, addUser };
}

export type Scene = Awaited<ReturnType<typeof makeScene>>;

export const test = siteTest.extend<{ scene: Scene }>({
  scene: async ({ site, api }, provide) => provide(await makeScene(site.url, api.token)),
});
