import { LIMITS } from '../../core/limits';
import { BASE } from '../../testing/client';
import { freshSite, type TestSite } from '../../testing/freshSite';

let site: TestSite;
beforeAll(async () => (site = await freshSite()));
afterEach(() => jest.restoreAllMocks());

const addFile = (folder, id) =>
  site.admin.add(folder, { '@type': 'File', id, file: { data: 'bytes' } });

test('sources are named by URL, path or UID, and keep their UID and contents', async () => {
  const { admin } = site;
  const [to, a, , c] = [
    await admin.add('/', { title: 'To' }),
    await admin.add('/', { title: 'A' }),
    await admin.add('/', { title: 'B' }),
    await admin.add('/', { title: 'C' }),
  ];
  await admin.add('/to', { title: 'B' });
  await admin.add('/a', { title: 'Inner' });
  expect((await admin.post('/to/@move', { source: [a['@id'], '/b', c.UID] })).json).toEqual([
    { source: `${BASE}/a`, target: `${to['@id']}/a` },
    { source: `${BASE}/b`, target: `${to['@id']}/copy_of_b` },
    { source: `${BASE}/c`, target: `${to['@id']}/c` },
  ]);
  expect((await admin.get('/to/a/inner')).json.parent['@id']).toBe(`${BASE}/to/a`);
  expect((await admin.get('/to/a')).json.UID).toBe(a.UID);
  expect(await admin.titles('/to')).toEqual(['B', 'A', 'B', 'C']);
});

test('a refused move moves nothing', async () => {
  const { admin } = site;
  await admin.add('/', { title: 'Outer' });
  await admin.add('/outer', { title: 'Inner' });
  await admin.add('/', { title: 'Other' });
  for (const bad of ['/outer', '/outer/inner', '/', '/missing', 5]) {
    expect((await admin.post('/outer/inner/@move', { source: ['/other', bad] })).status).toBe(400);
  }
  expect((await admin.post('/@move', {})).status).toBe(400);
  jest.replaceProperty(LIMITS, 'treeDepth', 2);
  expect((await admin.post('/other/@move', { source: '/outer' })).json.message).toContain('nested');
  expect((await admin.get('/other')).status).toBe(200);
});

test('a file is as visible as the folder that it was moved or copied to', async () => {
  const { admin, anonymous } = site;
  await admin.add('/', { title: 'Closed' });
  await addFile('/', 'f');
  await admin.post('/closed/@copy', { source: '/f' });
  expect((await anonymous.get('/closed/f/@@download')).status).toBe(401);
  await admin.post('/closed/@move', { source: '/f' });
  expect((await anonymous.get('/closed/copy_of_f/@@download')).status).toBe(401);
  await admin.delete('/closed/copy_of_f');
  await admin.post('/@move', { source: '/closed/f' });
  expect((await anonymous.get('/f/@@download')).bytes.toString()).toBe('bytes');
});

test('a copy is new, private, and holds only what the user may view', async () => {
  const { admin } = site;
  const member = await site.addUser('member');
  const original = await admin.add('/', { title: 'Shelf' });
  await admin.add('/shelf', { title: 'Shown' });
  await admin.post('/shelf/@workflow/publish', { include_children: true });
  await admin.add('/shelf', { title: 'Hidden' });
  await admin.add('/', { title: 'Desk' });
  await site.grant('/desk', 'member', 'Contributor');

  await member.post('/desk/@copy', { source: '/shelf' });
  const copy = (await admin.get('/desk/shelf')).json;
  expect(copy).toMatchObject({ review_state: 'private', items: [{ title: 'Shown' }] });
  expect(copy.UID).not.toBe(original.UID);
  expect((await member.post('/desk/@copy', { source: '/shelf/hidden' })).status).toBe(400);
  expect((await member.post('/desk/@move', { source: '/shelf' })).status).toBe(403);

  await admin.post('/shelf/@copy', { source: '/shelf' });
  expect(await admin.titles('/shelf/shelf')).toEqual(['Shown', 'Hidden']);
  await admin.post('/@copy', { source: '/shelf' });
  expect((await admin.post('/@copy', { source: '/shelf' })).json[0].target).toBe(
    `${BASE}/copy2_of_shelf`,
  );
  jest.replaceProperty(LIMITS, 'copiedItems', 5);
  expect((await admin.post('/@copy', { source: '/shelf' })).json.message).toContain('At most 5');
});
