import { freshSite } from '../../testing/freshSite';

jest.setTimeout(60_000);

const share = async (client, path, id, roles) =>
  (await client.post(`${path}/@sharing`, { entries: [{ id, roles }] })).status;

async function siteWithPages() {
  const site = await freshSite();
  await site.admin.add('/', { title: 'a' });
  await site.admin.add('/a', { title: 'b' });
  return { ...site, member: await site.addUser('member') };
}

test('a shared role is inherited, shown as acquired, and blocked', async () => {
  const { admin, member } = await siteWithPages();
  const entry = async (url) =>
    (await admin.get(url)).json.entries.find(({ id }) => id === 'member');
  expect(await entry('/a/@sharing')).toBeUndefined();
  await share(admin, '/a', 'member', { Reader: true });
  expect((await entry('/a/@sharing')).roles).toEqual({
    Contributor: false,
    Editor: false,
    Reader: true,
    Reviewer: false,
  });
  expect((await entry('/a/b/@sharing')).roles.Reader).toBe('acquired');
  expect((await member.get('/a/b')).status).toBe(200);

  const { entries } = (await admin.get('/a/b/@sharing')).json;
  await admin.post('/a/b/@sharing', { entries, inherit: false });
  expect((await member.get('/a/b')).status).toBe(401);
  expect((await entry('/a/b/@sharing?search=MEM')).roles.Reader).toBe(false);
  await share(admin, '/a', 'member', { Reader: false });
  expect((await member.get('/a')).status).toBe(401);
  expect((await admin.get('/a/@sharing?search=review')).json.entries[1]).toMatchObject({
    id: 'Reviewers',
    roles: { Reviewer: 'global' },
  });
});

test('an Editor delegates only what an Editor has', async () => {
  const { admin, member, addUser } = await siteWithPages();
  const editor = await addUser('editor');
  await share(admin, '/a', 'editor', { Editor: true });
  await share(admin, '/a', 'Reviewers', { Reviewer: true });
  expect((await editor.get('/a/@sharing')).json.available_roles.map(({ id }) => id)).toEqual([
    'Editor',
    'Reader',
  ]);
  expect(await share(editor, '/a', 'member', { Reader: true, Reviewer: true })).toBe(403);
  expect((await member.get('/a')).status).toBe(401);
  expect(await share(editor, '/a', 'Reviewers', { Reviewer: false })).toBe(403);
  expect(await share(editor, '/a', 'editor', { Manager: true })).toBe(400);
  expect(await share(editor, '/a', 'nobody', { Reader: true })).toBe(400);
  expect((await editor.post('/a/b/@sharing', { inherit: false })).status).toBe(403);
  expect(await share(editor, '/a', 'member', { Reader: true, Reviewer: false })).toBe(204);
  expect((await member.get('/a')).status).toBe(200);
});

test('an owner who blocks inheritance keeps the item', async () => {
  const { member, grant } = await siteWithPages();
  await grant('/a', 'member', 'Owner');
  await member.post('/a/b/@sharing', { inherit: false });
  expect((await member.get('/a/b/@sharing')).json.inherit).toBe(false);
});

test('a local Manager role does not manage users', async () => {
  const { member, grant } = await siteWithPages();
  await grant('', 'member', 'Manager');
  for (const url of ['/@users', '/@users/admin', '/@outbox'])
    expect((await member.get(url)).status).toBe(401);
  expect((await member.get('/a/@users')).status).toBe(404);
});
