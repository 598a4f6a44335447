import { freshSite } from '../testing/freshSite';

test('local roles reach down through groups until inheritance is blocked, in reads and searches alike', async () => {
  const { site, admin, addUser, grant } = await freshSite();
  const member = await addUser('member');
  const paths = ['/a', '/a/b', '/a/b/c', '/a/b/c/d', '/a/b/c/d/e'];
  for (const path of paths) await admin.add(path.slice(0, -1), { title: path.at(-1) });

  async function visible() {
    const replies = await Promise.all(paths.map((path) => member.get(path)));
    const read = replies.flatMap(({ status, json }) => (status === 200 ? json.title : []));
    expect(await member.titles('/@search?portal_type=Document')).toEqual(read);
    return read.join('');
  }
  expect(await visible()).toBe('');

  await site.storage.write(async (db) => {
    await db.insertInto('groups').values({ id: 'team', title: 'Team' }).execute();
    await db.insertInto('group_members').values({ group_id: 'team', user_id: 'member' }).execute();
  });
  await grant('/a/b', 'team', 'Reader');
  expect(await visible()).toBe('bcde');
  expect((await member.patch('/a/b', { description: 'x' })).status).toBe(401);

  await site.storage.write((db) =>
    db.updateTable('items').set({ inherits_roles: 0 }).where('name', '=', 'd').execute(),
  );
  expect(await visible()).toBe('bc');
  await grant('/a/b/c/d', 'member', 'Editor');
  expect(await visible()).toBe('bcde');
  expect((await member.patch('/a/b/c/d/e', { description: 'x' })).status).toBe(204);
});

test('no endpoint but the public ones answers a stranger at a private page', async () => {
  const { site, admin, anonymous, addUser } = await freshSite();
  await admin.add('/', { title: 'Private' });
  const guarded = site.endpoints.filter(({ permission }) => permission !== 'public');
  expect(guarded.length).toBeGreaterThan(15);
  for (const client of [anonymous, await addUser('member')]) {
    for (const { method, path } of guarded) {
      expect([path, (await client.send(method, `/private/${path}`)).status]).toEqual([path, 401]);
    }
  }
});
