import sharp from 'sharp';
import { loggedIn } from '../../access/testing/clients';
import { BASE } from '../../testing/client';
import { freshSite, PASSWORD } from '../../testing/freshSite';

jest.setTimeout(60_000);

const account = (username, more = {}) => ({
  username,
  email: 'a@example.org',
  password: PASSWORD,
  ...more,
});

test('users are added, found, changed and deleted with their sessions and roles', async () => {
  const site = await freshSite();
  const { admin } = site;
  const added = await admin.post(
    '/@users',
    account('zoe', { fullname: 'Ézoé Quill', groups: ['Reviewers'] }),
  );
  expect([added.status, added.headers.location]).toEqual([201, `${BASE}/@users/zoe`]);
  expect(added.json).toMatchObject({ roles: ['Member', 'Reviewer'], groups: { items_total: 2 } });
  expect(added.bytes.toString()).not.toContain('scrypt');

  const ids = async (query) => (await admin.get(`/@users${query}`)).json.items.map(({ id }) => id);
  expect(await ids('')).toEqual(['admin', 'zoe']);
  for (const query of [
    'search=EZOE',
    'search=a@ex',
    'query=zo',
    'groups-filter:list=Reviewers',
    'b_start=1',
  ]) {
    expect(await ids(`?${query}`)).toEqual(['zoe']);
  }
  expect([await ids('?search=%25'), await ids('?limit=1')]).toEqual([[], ['admin']]);
  expect((await admin.get('/@principals?search=quill')).json).toMatchObject({
    users: [{ id: 'zoe' }],
    groups: [],
  });

  const zoe = await loggedIn(site, 'zoe');
  const profile = (await zoe.get('/@users/zoe')).json;
  expect((await zoe.patch('/@users/zoe', { ...profile, location: 'Bern' })).status).toBe(204);
  await admin.patch('/@users/zoe', { roles: { Editor: true, Member: false } });
  expect((await zoe.get('/@users/zoe')).json).toMatchObject({
    location: 'Bern',
    roles: ['Editor', 'Reviewer'],
  });

  await admin.add('/', { title: 'Private' });
  await site.grant('/private', 'zoe', 'Reader');
  expect(
    (await admin.send('DELETE', '/@users/zoe', Buffer.from('delete_localroles=0'))).status,
  ).toBe(204);
  await admin.post('/@users', account('zoe'));
  expect((await zoe.get('/@users/zoe')).status).toBe(401);
  expect((await (await loggedIn(site, 'zoe')).get('/private')).status).toBe(401);
});

test('a bad account is refused whole', async () => {
  const { admin } = await freshSite();
  for (const bad of [
    { username: 'ADMIN' },
    { username: 'Reviewers' },
    { username: 'a:b' },
    { email: 'a@example.org, b@example.org' },
    { email: undefined },
    { password: 'short' },
    { sendPasswordReset: true },
    { roles: ['Owner'] },
    { groups: ['nowhere'] },
    { home_page: 'javascript:void(0)' },
    { fullname: 7 },
    { portrait: { data: 'AAAA' } },
  ]) {
    expect([bad, (await admin.post('/@users', account('new', bad))).status]).toEqual([bad, 400]);
  }
  expect((await admin.get('/@users')).json.items_total).toBe(1);
});

test('a member gives themselves nothing, and a Site Administrator neither makes nor touches a Manager', async () => {
  const { admin, addUser } = await freshSite();
  const member = await addUser('member');
  const deputy = await addUser('deputy', ['Site Administrator']);
  await addUser('hidden');
  await admin.post('/@groups', { groupname: 'inner', users: ['hidden'] });
  await admin.patch('/@groups/Administrators', { groups: ['inner'] });
  const state = async () => [(await admin.get('/@users')).json, (await admin.get('/@groups')).json];
  const before = await state();

  for (const [client, method, url, body] of [
    [member, 'PATCH', '/@users/member', { roles: { Editor: true } }],
    [member, 'PATCH', '/@users/member', { roles: ['Editor'] }],
    [member, 'PATCH', '/@users/member', { groups: ['Reviewers'] }],
    [member, 'PATCH', '/@users/member', { password: 'without the old' }],
    [member, 'PATCH', '/@users/deputy', { fullname: 'x' }],
    [deputy, 'POST', '/@users', account('new', { roles: ['Manager'] })],
    [deputy, 'POST', '/@users', account('new', { groups: ['inner'] })],
    [deputy, 'PATCH', '/@users/deputy', { roles: { Manager: true } }],
    [deputy, 'PATCH', '/@users/admin', { password: 'a new password' }],
    [deputy, 'PATCH', '/@users/hidden', { email: 'deputy@example.org' }],
    [deputy, 'DELETE', '/@users/hidden'],
    [deputy, 'POST', '/@groups', { groupname: 'new', roles: ['Manager'] }],
    [deputy, 'PATCH', '/@groups/Reviewers', { roles: ['Manager'] }],
    [deputy, 'PATCH', '/@groups/inner', { users: { deputy: true } }],
    [deputy, 'PATCH', '/@groups/Administrators', { groups: ['Site Administrators'] }],
    [deputy, 'DELETE', '/@groups/inner'],
  ] as const) {
    expect([url, body, (await client.send(method, url, body)).status]).toEqual([url, body, 403]);
  }
  expect((await deputy.get('/@outbox')).status).toBe(401);
  expect(await state()).toEqual(before);
  expect((await deputy.patch('/@users/member', { roles: { Editor: true } })).status).toBe(204);
});

test('the last Manager stays, whichever way the role would go', async () => {
  const { admin } = await freshSite();
  const resign = () => admin.patch('/@users/admin', { roles: { Manager: false } });
  expect((await resign()).status).toBe(400);
  await admin.patch('/@groups/Administrators', { users: { admin: true } });
  expect((await resign()).status).toBe(204);
  for (const reply of [
    await admin.delete('/@users/admin'),
    await admin.delete('/@groups/Administrators'),
    await admin.patch('/@groups/Administrators', { roles: [] }),
    await admin.patch('/@groups/Administrators', { users: { admin: false } }),
  ]) {
    expect(reply.json.message).toMatch(/without a Manager/);
  }
  expect((await admin.get('/@users/admin')).json.roles).toEqual(['Manager']);
});

test('a portrait is scaled down, served and removed', async () => {
  const { admin } = await freshSite();
  const png = await sharp({ create: { width: 1024, height: 512, channels: 3, background: 'red' } })
    .png()
    .toBuffer();
  await admin.patch('/@users/admin', {
    portrait: { data: png.toString('base64'), encoding: 'base64' },
  });
  const { portrait } = (await admin.get('/@users/admin')).json;
  expect(await sharp((await admin.get(portrait)).bytes).metadata()).toMatchObject({
    width: 256,
    height: 128,
  });
  await admin.patch('/@users/admin', { portrait: null });
  expect((await admin.get(portrait)).status).toBe(404);
});
