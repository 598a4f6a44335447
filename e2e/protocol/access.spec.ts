import { expect, PASSWORD, restClient, test, titles, unique } from './scene';

test.describe('access @plone', () => {
  test('logging in, renewing, Basic auth and changing a password', async ({
    scene: { anonymous, addUser, siteUrl },
  }) => {
    const user = await addUser(['Member']);
    const own = `/@users/${user.id}`;
    const refused = await anonymous.send('POST', '/@login', { login: user.id, password: 'wrong' });
    expect([refused.status, refused.json.error.type]).toEqual([401, 'Invalid credentials']);
    const { token } = (await user.send('POST', '/@login-renew')).json;
    expect((await restClient(siteUrl, `Bearer ${token}`).read(own)).username).toBe(user.id);
    expect(
      await restClient(siteUrl, `Basic ${btoa(`${user.id}:${PASSWORD}`)}`).status('GET', own),
    ).toBe(200);

    const change = (old_password: string) =>
      user.status('POST', `${own}/reset-password`, {
        old_password,
        new_password: 'another-long-one',
      });
    expect([await change('wrong'), await change(PASSWORD)]).toEqual([403, 200]);
    expect(
      await anonymous.status('POST', '/@login', { login: user.id, password: 'another-long-one' }),
    ).toBe(200);
  });

  test('users, groups and roles', async ({ scene: { admin, anonymous, folder, add, addUser } }) => {
    const [user, other] = [await addUser(['Member']), await addUser(['Member'])];
    expect([await anonymous.status('GET', '/@users'), await user.status('GET', '/@users')]).toEqual(
      [401, 401],
    );
    expect(await user.status('GET', `/@users/${other.id}`)).toBe(401);
    expect(await admin.status('PATCH', `/@users/${user.id}`, { fullname: 'Renamed' })).toBe(204);
    expect((await admin.read(`/@users?query=${user.id}`)).items).toMatchObject([
      { id: user.id, fullname: 'Renamed', roles: ['Member'] },
    ]);
    expect((await admin.read('/@roles')).map(({ id }: { id: string }) => id)).toEqual(
      expect.arrayContaining([
        'Contributor',
        'Editor',
        'Manager',
        'Member',
        'Reader',
        'Reviewer',
        'Site Administrator',
      ]),
    );

    const { path } = await add(folder, 'Private');
    const groupname = unique('group');
    expect(
      await admin.status('POST', '/@groups', { groupname, roles: ['Reader'], users: [user.id] }),
    ).toBe(201);
    expect(await user.status('GET', path)).toBe(200);
    expect(
      await admin.status('PATCH', `/@groups/${groupname}`, { users: { [user.id]: false } }),
    ).toBe(204);
    expect(await user.status('GET', path)).toBe(401);
    expect(await admin.status('DELETE', `/@groups/${groupname}`)).toBe(204);
    expect(await admin.status('DELETE', `/@users/${user.id}`)).toBe(204);
    expect(await admin.status('GET', `/@users/${user.id}`)).toBe(404);
  });

  test('sharing is inherited until an item blocks it', async ({
    scene: { admin, folder, add, addUser },
  }) => {
    const user = await addUser(['Member']);
    const team = await add(folder, 'Team');
    const plans = await add(team.path, 'Plans');
    const entries = [{ id: user.id, type: 'user', roles: { Reader: true } }];
    expect(await admin.status('POST', `${team.path}/@sharing`, { entries })).toBe(204);
    const found = async () =>
      titles(await user.read(`${team.path}/@search?sort_on=sortable_title`));
    expect(await found()).toEqual(['Plans', 'Team']);
    expect(await user.status('PATCH', plans.path, { title: 'Mine' })).toBe(401);
    const sharing = await admin.read(`${plans.path}/@sharing`);
    expect(sharing.entries.find(({ id }: { id: string }) => id === user.id).roles).toMatchObject({
      Reader: 'acquired',
      Editor: false,
    });

    await admin.send('POST', `${plans.path}/@sharing`, { inherit: false });
    expect([await user.status('GET', plans.path), await found()]).toEqual([401, ['Team']]);
  });
});
