import { freshSite } from '../../testing/freshSite';

test('groups nest without loops, and their roles reach every member until they are deleted', async () => {
  const { admin, addUser } = await freshSite();
  const member = await addUser('member');
  const roles = async () => (await member.get('/@users/member')).json.roles;
  await admin.post('/@groups', { groupname: 'night desk', title: 'Night', users: ['member'] });
  const desks = await admin.post('/@groups', {
    groupname: 'desks',
    roles: ['Reader'],
    groups: ['night desk'],
  });
  expect(desks.status).toBe(201);
  expect(desks.json).toMatchObject({
    roles: ['Reader', 'Authenticated'],
    members: { items: ['night desk'] },
  });
  expect(await roles()).toEqual(['Member', 'Reader']);

  await admin.patch('/@groups/desks', { roles: ['Authenticated', 'Editor'] });
  expect(await roles()).toEqual(['Editor', 'Member']);
  expect((await admin.get('/@groups?query=NIGHT')).json).toMatchObject([{ id: 'night desk' }]);
  for (const reply of [
    await admin.patch('/@groups/night desk', { groups: ['desks'] }),
    await admin.patch('/@groups/desks', { users: { nobody: true } }),
    await admin.patch('/@groups/Administrators', { groups: ['AuthenticatedUsers'] }),
    await admin.patch('/@groups/AuthenticatedUsers', { roles: ['Manager'] }),
    await admin.delete('/@groups/AuthenticatedUsers'),
    await admin.post('/@groups', { groupname: 'member' }),
  ]) {
    expect(reply.status).toBe(400);
  }
  await admin.delete('/@groups/night desk');
  expect(await roles()).toEqual(['Member']);
});
