// Cases in which one feature has to take account of another.
import { freshSite, type TestSite } from '../testing/freshSite';

let scene: TestSite;
beforeAll(async () => {
  scene = await freshSite();
});

const pageWith = (block: object) => ({ blocks: { a: block }, blocks_layout: { items: ['a'] } });
const leadsTo = async (path: string) =>
  String((await scene.admin.get(path)).headers.location)
    .split('++')
    .at(-1);

async function restore(title: string, body = {}) {
  const { items } = (await scene.admin.get('/@recyclebin')).json;
  const entry = items.find((item: { title: string }) => item.title === title);
  return (await scene.admin.post(`${entry['@id']}/restore`, body)).status;
}

test('an imported Folder can be restored, moved and copied, with what the import kept', async () => {
  const { admin, site } = scene;
  await admin.add('/', { title: 'Archive' });
  await admin.add('/', { title: 'Legacy' });
  await site.storage.write(async (db) => {
    const folder = db.updateTable('items').set({ type: 'Folder' }).where('path', '=', '/legacy');
    const { id } = await folder.returning('id').executeTakeFirstOrThrow();
    await db.insertInto('leftovers').values({ item_id: id, data: '{}' }).execute();
  });
  await admin.delete('/legacy');
  expect(await restore('Legacy')).toBe(200);
  expect((await admin.post('/archive/@move', { source: '/legacy' })).status).toBe(200);
  expect((await admin.post('/@copy', { source: '/archive/legacy' })).status).toBe(200);
  expect(await site.storage.reader.selectFrom('leftovers').selectAll().execute()).toHaveLength(2);
});

test.each(['/sitemap', '/search?SearchableText=a', 'https://partner.example/resolveuid/0123'])(
  'a teaser of %s keeps its text',
  async (url) => {
    const teaser = { '@type': 'teaser', overwrite: true, title: 'Find us', href: [{ '@id': url }] };
    expect(
      (await scene.admin.add('/', { title: 'Teasing', ...pageWith(teaser) })).blocks.a,
    ).toEqual(teaser);
  },
);

test('an image block gives away no text of a private image', async () => {
  const { admin, anonymous } = scene;
  const target = await admin.add('/', { title: 'Plans' });
  await admin.add('/', {
    title: 'Shown',
    ...pageWith({ '@type': 'image', url: target['@id'], title: 'Plans', description: 'Plans' }),
  });
  await admin.post('/shown/@workflow/publish');
  expect(JSON.stringify((await anonymous.get('/shown')).json.blocks)).not.toMatch(/plans/i);
});

test('neither a new alias nor a restore takes over a working redirect', async () => {
  const { admin } = scene;
  await admin.add('/', { title: 'Team' });
  await admin.add('/', { title: 'First news', id: 'news' });
  await admin.delete('/news');
  await admin.add('/', { title: 'Second news', id: 'news' });
  await admin.patch('/news', { id: 'blog' });
  await admin.add('/blog', { title: 'Late' });
  const paths = ['/news/late', '/login'];
  expect(
    (await admin.post('/team/@aliases', { items: paths.map((path) => ({ path })) })).json.failed,
  ).toEqual(paths);
  expect(await restore('First news', { target_path: '/team' })).toBe(200);
  expect([await leadsTo('/news'), await leadsTo('/news/late')]).toEqual(['/blog', '/blog/late']);
});

test('a restore ends an alias at its own path', async () => {
  const { admin } = scene;
  for (const title of ['Aa', 'Bb']) await admin.add('/', { title });
  await admin.delete('/aa');
  expect((await admin.post('/bb/@aliases', { items: [{ path: '/aa' }] })).status).toBe(204);
  await restore('Aa');
  expect((await admin.get('/bb/@aliases')).json.items).toEqual([]);
});

test('a reviewer sets dates on a page that is published already', async () => {
  const { admin, addUser } = scene;
  await admin.add('/', { title: 'Offer' });
  await admin.post('/offer/@workflow/publish');
  await (
    await addUser('checker', ['Reviewer'])
  ).post('/offer/@workflow/publish', { expires: '2090-01-01T00:00:00Z' });
  expect((await admin.get('/offer')).json.expires).toMatch(/^2090/);
});

test('whoever gets a deleted user’s name gets neither their bin nor their locks', async () => {
  const { admin, addUser } = scene;
  const first = await addUser('temp', ['Editor']);
  for (const title of ['Binned', 'Held']) await admin.add('/', { title });
  await first.delete('/binned');
  expect((await first.post('/held/@lock', { timeout: [{ toString: 1 }] })).status).toBe(400);
  await first.post('/held/@lock', {});
  await admin.delete('/@users/temp');
  expect(await (await addUser('temp')).titles('/@recyclebin')).toEqual([]);
  expect((await admin.get('/held/@lock')).json.locked).toBe(false);
});
