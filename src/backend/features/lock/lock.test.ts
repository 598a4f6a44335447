import { freshSite } from '../../testing/freshSite';

async function lockedPage(options?: object) {
  const site = await freshSite();
  await site.admin.add('/', { title: 'Folder' });
  await site.admin.add('/folder', { title: 'Page' });
  const [ann, bob] = [await site.addUser('ann', ['Editor']), await site.addUser('bob', ['Editor'])];
  return { ...site, ann, bob, lock: (await ann.post('/folder/page/@lock', options)).json };
}

test('a locked page takes writes only with its token, which only its holder gets', async () => {
  const { admin, ann, bob, anonymous, lock } = await lockedPage();
  const save = (title) =>
    ann.send('PATCH', '/folder/page', { title }, { 'lock-token': lock.token });
  expect(lock).toMatchObject({ locked: true, creator: 'ann', timeout: 600 });
  expect((await ann.patch('/folder/page', { title: 'x' })).json.error.message).toBe(
    'Resource is locked.',
  );
  expect((await save('')).status).toBe(400);
  expect((await save('Saved')).status).toBe(204);

  expect((await bob.post('/folder/page/@lock')).json).toEqual({ ...lock, token: undefined });
  expect((await bob.patch('/folder/page/@history', { version: 0 })).status).toBe(403);
  expect((await bob.delete('/folder')).status).toBe(403);
  expect((await admin.post('/@move', { source: '/folder/page' })).status).toBe(403);
  expect((await admin.post('/folder/page/@workflow/publish')).status).toBe(200);
  expect((await anonymous.get('/folder/page')).json.lock).toEqual({
    locked: true,
    stealable: true,
  });

  expect((await bob.delete('/folder/page/@lock')).json.locked).toBe(true);
  expect((await bob.send('DELETE', '/folder/page/@lock', { force: true })).json.locked).toBe(false);
});

test('only its holder or an administrator ends a lock that is not stealable', async () => {
  const { admin, bob } = await lockedPage({ stealable: false });
  const force = (client) => client.send('DELETE', '/folder/page/@lock', { force: true });
  expect((await force(bob)).json).toMatchObject({ locked: true, stealable: false });
  expect((await force(admin)).json.locked).toBe(false);
});

test('a lock runs out unless it is refreshed', async () => {
  const { ann, bob } = await lockedPage({ timeout: 100 });
  expect((await ann.post('/folder/page/@lock', { timeout: 'soon' })).status).toBe(400);
  const start = Date.now();
  const clock = jest.spyOn(Date, 'now').mockReturnValue(start + 80_000);
  await ann.patch('/folder/page/@lock', {});
  clock.mockReturnValue(start + 160_000);
  const refreshed = await bob.patch('/folder/page', { title: 'x' });
  clock.mockReturnValue(start + 200_000);
  const ended = await bob.patch('/folder/page', { title: 'x' });
  clock.mockRestore();
  expect([refreshed.status, ended.status]).toEqual([403, 204]);
});
