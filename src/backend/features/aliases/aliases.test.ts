import { BASE } from '../../testing/client';
import { freshSite } from '../../testing/freshSite';

async function leadsTo(client, url) {
  const { status, headers } = await client.get(url);
  return headers.location?.replace(`${BASE}/++api++`, '') ?? status;
}

test('every old path leads straight to the item, until the path is taken again', async () => {
  const { admin, anonymous } = await freshSite();
  await admin.add('/', { title: 'a' });
  await admin.add('/a', { title: 'x' });
  await admin.patch('/a', { id: 'b' });
  await admin.patch('/b/x', { id: 'città' });
  await admin.patch('/b', { id: 'c' });
  for (const old of ['/a/x', '/b/x', '/b/citt%C3%A0']) {
    expect(await leadsTo(admin, `${old}/@workflow?q=1`)).toBe('/c/citt%C3%A0/@workflow?q=1');
  }
  expect(await leadsTo(anonymous, '/a')).toBe(404);

  await admin.add('/', { title: 'a' });
  expect(await leadsTo(admin, '/a')).toBe(200);
  await admin.patch('/a', { id: 'd' });
  await admin.patch('/c', { id: 'b' });
  expect(await leadsTo(admin, '/a')).toBe('/d');
  expect(await leadsTo(admin, '/a/x')).toBe('/b/citt%C3%A0');
  expect(await leadsTo(admin, '/b')).toBe(200);
  expect(await leadsTo(admin, '/c/none')).toBe(404);
});

test("an editor manages an item's aliases and no others", async () => {
  const { admin, addUser } = await freshSite();
  const editor = await addUser('editor', ['Editor']);
  await admin.add('/', { title: 'One' });
  await admin.add('/', { title: 'Two' });
  expect((await editor.post('/one/@aliases', { items: [{ path: '/first' }] })).status).toBe(204);
  const failed = ['/first', '/one', 'relative', '/@search', '/a/../b', '/', 7];
  expect((await editor.post('/two/@aliases', { items: failed })).json).toEqual({
    type: 'error',
    failed,
  });
  expect((await editor.send('DELETE', '/two/@aliases', { items: ['/first'] })).json.failed).toEqual(
    ['/first'],
  );
  expect((await editor.get('/one/@aliases')).json).toMatchObject({
    items: [{ path: '/first', 'redirect-to': '/one', manual: true }],
    items_total: 1,
  });
  expect((await editor.get('/@aliases')).status).toBe(401);
  await editor.send('DELETE', '/one/@aliases', { items: [{ path: '/first' }] });
  expect(await leadsTo(editor, '/first')).toBe(404);
});

test("the site's aliases are added all or none, searched and batched", async () => {
  const { admin } = await freshSite();
  await admin.add('/', { title: 'Old' });
  await admin.patch('/old', { id: 'page' });
  const items = ['/x/100%', '/x/b'].map((path) => ({
    path,
    'redirect-to': '/page',
    datetime: '2022-05-05',
  }));
  expect(
    (await admin.post('/@aliases', { items: [...items, { path: '/y', 'redirect-to': '/none' }] }))
      .status,
  ).toBe(400);
  expect((await admin.post('/@aliases', { items })).status).toBe(204);

  const paths = async (query) =>
    (await admin.get(`/@aliases?${query}`)).json.items.map(({ path }) => path);
  expect(await paths('q=/x')).toEqual(['/x/100%', '/x/b']);
  expect(await paths('q=%25')).toEqual(['/x/100%']);
  expect(await paths('manual=false')).toEqual(['/old']);
  expect(await paths('end=2023-01-01&b_size=1&b_start=1')).toEqual(['/x/b']);
});
