import { Readable } from 'node:stream';
import { combineFeatures } from '../core/combineFeatures';
import { BASE } from '../testing/client';
import { freshSite, type TestSite } from '../testing/freshSite';
import { badRequest } from './errors';
import { json } from './replies';

let site: TestSite;
beforeAll(async () => {
  site = await freshSite([
    {
      name: 'trial',
      hooks: {
        async afterSave(_context, item) {
          if (item.title === 'Refused') throw badRequest('No.');
        },
        async beforeDelete() {
          throw badRequest('Kept.');
        },
        onMissing: async (_context, path) => (path === '/old' ? json({}, 301) : undefined),
      },
    },
  ]);
});

test.each([
  ['GET', '/%E0%A4%A', 400],
  ['GET', '/a%00', 400],
  ['GET', '/++api++'.repeat(1000), 404],
  ['GET', '/a'.repeat(5000), 414],
  ['GET', '/@nothing', 404],
  ['GET', '/old', 301],
  ['PUT', '/', 405],
  ['HEAD', '/', 200],
])('request %# is answered truthfully', async (method, url, status) => {
  expect((await site.admin.send(method, url)).status).toBe(status);
});

test.each(['{', '[]', `{"a":${'['.repeat(5000)}${']'.repeat(5000)}}`])(
  'bad body %# is refused',
  async (text) => {
    expect((await site.admin.patch('/', Buffer.from(text))).status).toBe(400);
  },
);

test.each(['utf8', 'utf16le'] as const)(
  'a %s body may have a byte order mark',
  async (encoding) => {
    const body = Buffer.from('\ufeff{"@type":"Document",\r\n"title":"Größe"}', encoding);
    expect((await site.admin.post('/', body)).json.title).toBe('Größe');
  },
);

test('an endless body is refused at the limit', async () => {
  const body = new Readable({ read: () => body.push(Buffer.alloc(65_536, ' ')) });
  const reply = await site.backend.handle({
    method: 'POST',
    url: '/@login',
    headers: {},
    baseUrl: BASE,
    body,
  });
  expect([reply.status, body.destroyed]).toEqual([413, false]);
});

test('a hook that throws undoes the write', async () => {
  expect((await site.admin.post('/', { '@type': 'Document', title: 'Refused' })).status).toBe(400);
  expect((await site.admin.get('/refused')).status).toBe(404);
  await site.admin.add('/', { title: 'Kept' });
  expect((await site.admin.delete('/kept')).json.message).toBe('Kept.');
});

test('an endpoint without a permission cannot be registered', () => {
  const endpoints = [{ method: 'GET', path: '@open', handle: jest.fn() }];
  expect(() => combineFeatures([{ name: 'trial', endpoints }])).toThrow(
    'trial: GET /@open must declare a permission',
  );
});
