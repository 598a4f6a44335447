import { BASE } from '../../testing/client';
import { freshSite } from '../../testing/freshSite';
import { textFile } from '../../testing/textFile';

test('links follow a renamed target, and hide the address of a private one', async () => {
  const { admin, anonymous } = await freshSite();
  const { UID } = await admin.add('/', { title: 'Target' });
  const inner = {
    '@type': 'any',
    url: '/target#part',
    href: [{ '@id': `${BASE}/target` }, { '@id': 'https://example.org/target' }],
    preview_image: '/missing',
  };
  await admin.add('/', { title: 'Source', blocks: { a: { '@type': 'grid', blocks: { inner } } } });
  await admin.post('/source/@workflow/publish');
  await admin.patch('/target', { id: 'moved' });

  const readBy = async (client) => (await client.get('/source')).json.blocks.a.blocks.inner;
  expect(await readBy(admin)).toEqual({
    ...inner,
    url: `${BASE}/moved#part`,
    href: [{ '@id': `${BASE}/moved` }, inner.href[1]],
  });
  expect((await readBy(anonymous)).url).toBe(`../resolveuid/${UID}#part`);
  expect((await anonymous.get('/source')).bytes.toString()).not.toContain('moved');
});

test('old paths, HTML and the address of a Link are stored by UID too', async () => {
  const { admin } = await freshSite();
  await admin.add('/', { title: 'First' });
  await admin.patch('/first', { id: 'second' });
  const html = { '@type': 'html', html: '<p>/first <a href="/first?a=1&amp;b=2">x</a></p>' };
  await admin.add('/', {
    title: 'Page',
    blocks: { html, a: { '@type': 'URL', value: '/first' }, home: { url: '/' } },
  });
  await admin.add('/', { '@type': 'Link', title: 'Link', remoteUrl: `${BASE}/second` });
  await admin.patch('/second', { id: 'third' });

  const { blocks } = (await admin.get('/page')).json;
  expect(blocks.html.html).toBe(`<p>/first <a href="${BASE}/third?a=1&amp;b=2">x</a></p>`);
  expect([blocks.a.value, blocks.home.url]).toEqual([`${BASE}/third`, '/']);
  expect((await admin.get('/link')).json.remoteUrl).toBe(`${BASE}/third`);
});

test('a link to a File is a download for those who cannot edit it', async () => {
  const { admin, anonymous } = await freshSite();
  await admin.add('/', { '@type': 'File', file: textFile('hello') });
  await admin.add('/', {
    title: 'Page',
    blocks: { a: { url: '/notes.txt', href: '/notes.txt#x' } },
  });
  await admin.post('/page/@workflow/publish');
  expect((await admin.get('/page')).json.blocks.a.url).toBe(`${BASE}/notes.txt`);
  expect((await anonymous.get('/page')).json.blocks.a).toEqual({
    url: `${BASE}/notes.txt/@@download/file`,
    href: `${BASE}/notes.txt#x`,
  });
});

test('/resolveuid redirects those who may view the target', async () => {
  const { admin, anonymous } = await freshSite();
  const { UID } = await admin.add('/', { title: 'Target' });
  expect(await admin.get(`/any/resolveUid/${UID}/@@images/image?a=1`)).toMatchObject({
    status: 301,
    headers: { location: `${BASE}/++api++/target/@@images/image?a=1` },
  });
  expect((await anonymous.get(`/resolveuid/${UID}`)).status).toBe(404);
});

test('@linkintegrity names the visible pages that link into a folder from outside', async () => {
  const { admin, addUser } = await freshSite();
  const folder = await admin.add('/', { title: 'Folder' });
  await admin.add('/folder', { title: 'Inner', blocks: { a: { url: '/folder' } } });
  await admin.post('/folder/@workflow/publish', { include_children: true });
  const source = await admin.add('/', { title: 'Source', blocks: { a: { url: '/folder/inner' } } });
  const url = `/@linkintegrity?uids=${folder.UID}`;

  expect((await admin.get(url)).json).toMatchObject([
    { title: 'Folder', breaches: [], items_total: 1 },
    { title: 'Inner', breaches: [{ '@id': `${BASE}/source`, title: 'Source', uid: source.UID }] },
  ]);
  const unharmed = [{ title: 'Folder', breaches: [] }];
  expect((await (await addUser('member')).get(url)).json).toMatchObject(unharmed);
  expect((await admin.get(`${url}&uids=${source.UID}`)).json).toMatchObject([
    ...unharmed,
    { breaches: [] },
  ]);
  await admin.patch('/source', { blocks: {} });
  expect((await admin.get(url)).json).toMatchObject(unharmed);
  expect((await admin.get('/@linkintegrity')).status).toBe(400);
});
