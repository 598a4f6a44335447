import { BASE } from '../../testing/client';
import { freshSite, type TestSite } from '../../testing/freshSite';

let site: TestSite;
beforeAll(async () => (site = await freshSite()));

const fieldErrors = (reply) => JSON.parse(reply.json.message).map((error) => error.field);

test('a page is created, read, changed and deleted with what is inside it', async () => {
  const { admin } = site;
  const blocks = { a: { '@type': 'unknown', kept: [1, { x: null }] } };
  const created = await admin.post('/', { '@type': 'Document', title: 'My Page', blocks });
  expect([created.status, created.headers.location]).toEqual([201, `${BASE}/my-page`]);
  expect(created.json).toMatchObject({
    review_state: 'private',
    creators: ['admin'],
    blocks,
    is_folderish: true,
    parent: { '@id': BASE },
  });

  await admin.add('/my-page', { title: 'Inside' });
  expect((await admin.patch('/my-page', { description: 'New', language: 'de' })).status).toBe(204);
  expect((await admin.get('/my-page')).json).toMatchObject({
    title: 'My Page',
    description: 'New',
    language: { token: 'de', title: 'Deutsch' },
    blocks,
    items_total: 1,
  });

  await admin.add('/', { title: 'My Page 2' });
  expect((await admin.delete('/my-page')).status).toBe(204);
  expect((await admin.get('/my-page/inside')).json).toEqual({
    type: 'NotFound',
    message: `Resource not found: ${BASE}/my-page/inside`,
    context: BASE,
  });
  expect((await admin.get('/my-page-2')).status).toBe(200);
  expect((await admin.delete('/')).status).toBe(403);
});

test('sending back what was read changes nothing', async () => {
  const {
    modified: _,
    revision: __,
    ...event
  } = await site.admin.add('/', {
    '@type': 'Event',
    title: 'Party',
    start: '2030-01-01T10:00:00+02:00',
    end: '2030-01-01T12:00',
    language: 'it',
    subjects: ['a'],
  });
  expect(event.start).toBe('2030-01-01T08:00:00+00:00');
  expect((await site.admin.patch('/party', event)).status).toBe(204);
  expect((await site.admin.get('/party')).json).toMatchObject(event);
});

test.each([
  ['Città & più', 'citta-piu'],
  ['Новости', 'novosti'],
  ['さくら', 'sakura'],
  ['Edit', 'edit-1'],
  ['Search', 'search-1'],
  ['@@', 'item'],
])('the title %s gives the id %s', async (title, id) => {
  expect((await site.admin.add('/', { title })).id).toBe(id);
});

test.each(['login', '@search', 'a/b', '..', '++api++', 'x.'])(
  'the id %s is refused',
  async (id) => {
    expect(
      fieldErrors(await site.admin.post('/', { '@type': 'Document', title: 'x', id })),
    ).toEqual(['id']);
  },
);

test('a new id moves the subtree, in any script', async () => {
  await site.admin.add('/', { title: 'Old', id: 'città 𠀀' });
  await site.admin.add(encodeURI('/città 𠀀'), { title: 'Child' });
  await site.admin.patch(encodeURI('/città 𠀀'), { id: 'new' });
  expect((await site.admin.get('/new/child')).json.parent['@id']).toBe(`${BASE}/new`);
});

test('all invalid fields are reported at once', async () => {
  const reply = await site.admin.post('/', {
    '@type': 'Event',
    title: ' ',
    description: 'a\0',
    start: '2030-02-30',
    end: 5,
    event_url: 'java\tscript:x',
    subjects: 'a',
    blocks: { a: 1 },
  });
  expect([reply.status, reply.json.type]).toEqual([400, 'BadRequest']);
  expect(fieldErrors(reply)).toEqual([
    'title',
    'description',
    'start',
    'end',
    'event_url',
    'subjects',
    'blocks',
  ]);
});

test('a type must exist and fit its container', async () => {
  await site.admin.add('/', { '@type': 'Link', title: 'Out', remoteUrl: 'https://example.org' });
  expect((await site.admin.post('/', { '@type': 'Nope', title: 'x' })).status).toBe(400);
  expect((await site.admin.post('/', { '@type': 'Plone Site', title: 'x' })).status).toBe(403);
  expect((await site.admin.post('/out', { '@type': 'Document', title: 'x' })).status).toBe(403);
});
