import { runJobsNow } from '../../jobs/runJobs';
import { freshSite } from '../../testing/freshSite';
import { textFile } from '../../testing/textFile';

async function remove(client, path) {
  expect((await client.delete(path)).status).toBe(204);
  return (await client.get('/@recyclebin')).json.items[0];
}

test('a deleted folder is nowhere to be found, and comes back whole', async () => {
  const { admin, anonymous, addUser, grant } = await freshSite();
  for (const title of ['A', 'Zoo', 'C']) await admin.add('/', { title });
  const inner = await admin.add('/zoo', { title: 'Zoo keeper', subjects: ['zoology'] });
  await admin.add('/zoo', { '@type': 'File', file: textFile('hello') });
  await admin.post('/zoo/@workflow/publish');
  await admin.patch('/a', { blocks: { link: { url: '/zoo/zoo-keeper' } } });
  const reader = await addUser('reader');
  await grant('/zoo', 'reader', 'Reader');

  const entry = await remove(admin, '/zoo');
  expect(entry).toMatchObject({
    title: 'Zoo',
    path: '/zoo',
    deleted_by: 'admin',
    has_children: true,
  });
  expect((await admin.get(entry['@id'])).json.items.map(({ path }) => path)).toEqual([
    '/zoo/notes.txt',
    '/zoo/zoo-keeper',
  ]);
  for (const client of [admin, reader, anonymous]) {
    expect((await client.get('/zoo')).status).toBe(404);
    expect((await client.get(`/resolveuid/${inner.UID}`)).status).toBe(404);
    for (const url of [
      '/',
      '/a',
      '/@search',
      '/@search?SearchableText=zo',
      `/@search?UID=${inner.UID}`,
      '/@navigation',
      '/@vocabularies/plone.app.vocabularies.Keywords',
    ]) {
      expect(String((await client.get(url)).bytes)).not.toMatch(/zoo/i);
    }
  }

  expect((await admin.post(entry.actions.restore)).json.restored_item.id).toBe('zoo');
  expect(await admin.titles('/')).toEqual(['A', 'Zoo', 'C']);
  expect(String((await anonymous.get('/zoo/notes.txt/@@download')).bytes)).toBe('hello');
  expect((await reader.get('/zoo/zoo-keeper')).status).toBe(200);
  expect((await anonymous.get('/zoo/zoo-keeper')).status).toBe(401);
  expect((await admin.get('/zoo/zoo-keeper/@history/0')).status).toBe(200);
  expect((await admin.get('/a')).json.blocks.link.url).toBe(inner['@id']);
  expect(await admin.titles('/@recyclebin')).toEqual([]);
});

test('a taken name gets a number, and a missing folder has to be replaced', async () => {
  const { admin, anonymous } = await freshSite();
  await admin.add('/', { title: 'Folder' });
  await admin.add('/folder', { '@type': 'File', file: textFile('old') });
  await admin.add('/', { '@type': 'File', file: textFile('new') });
  const file = await remove(admin, '/folder/notes.txt');
  const folder = await remove(admin, '/folder');
  expect((await admin.post(file.actions.restore)).json.message).toContain('in the bin too');
  await admin.delete(folder.actions.purge);
  expect((await admin.post(file.actions.restore)).status).toBe(409);
  await admin.post(file.actions.restore, { target_path: '/' });
  expect(String((await anonymous.get('/notes-1.txt/@@download')).bytes)).toBe('old');
  expect((await admin.get('/folder/notes.txt')).headers.location).toMatch(/\/notes-1\.txt$/);
});

test('people restore what they deleted while they have the right, and do not purge', async () => {
  const { admin, addUser, grant, site } = await freshSite();
  const [ann, bob] = [await addUser('ann'), await addUser('bob', ['Editor'])];
  await admin.add('/', { title: 'Folder' });
  await admin.add('/folder', { title: 'Page' });
  await grant('/folder', 'ann', 'Editor');
  const { actions } = await remove(ann, '/folder/page');
  expect(await bob.titles('/@recyclebin')).toEqual([]);
  expect(await admin.titles('/@recyclebin?title=PAG&has_subitems=false&sort_on=path')).toEqual([
    'Page',
  ]);
  expect((await bob.post(actions.restore)).status).toBe(404);
  expect((await ann.delete(actions.purge)).status).toBe(401);
  expect((await ann.post(actions.restore, { target_path: '/' })).status).toBe(401);
  expect((await ann.post(actions.restore)).status).toBe(200);

  const again = await remove(ann, '/folder/page');
  await site.storage.write((db) =>
    db.deleteFrom('local_roles').where('principal', '=', 'ann').execute(),
  );
  expect((await ann.post(again.actions.restore)).status).toBe(401);
  await admin.delete('/@recyclebin');
  expect(await admin.titles('/@recyclebin')).toEqual([]);
});

test('after 30 days an entry goes for good, with its files', async () => {
  const { admin, site } = await freshSite();
  for (const [title, days] of [
    ['Old', 31],
    ['Recent', 29],
  ] as const) {
    const folder = await admin.add('/', { title });
    await admin.add(folder['@id'], { '@type': 'File', file: textFile(title) });
    const { recycle_id } = await remove(admin, folder['@id']);
    const deleted = new Date(Date.now() - days * 86_400_000).toISOString();
    await site.storage.write((db) =>
      db.updateTable('bin').set({ deleted }).where('recycle_id', '=', recycle_id).execute(),
    );
  }
  await runJobsNow(site, 'bin/retention');
  expect(await admin.titles('/@recyclebin')).toEqual(['Recent']);
  expect(await site.storage.reader.selectFrom('files').select('id').execute()).toHaveLength(1);
});
