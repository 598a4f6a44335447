import sharp from 'sharp';
import { freshSite } from '../../testing/freshSite';
import { textFile } from '../../testing/textFile';

test('versions and changes of state are listed, read and reverted to', async () => {
  const { admin, anonymous } = await freshSite();
  await admin.add('/', { title: 'Apple' });
  await admin.patch('/apple', { title: 'Pear', description: 'Added', changeNote: 'Why' });
  await admin.patch('/apple', { title: 'Pear' });
  await admin.post('/apple/@workflow/publish');
  expect((await admin.get('/apple/@history')).json).toMatchObject([
    { type: 'workflow', action: 'publish', state_title: 'Published', actor: { id: 'admin' } },
    { type: 'versioning', version: 1, comments: 'Why', may_revert: true },
    { version: 0, comments: 'Initial version' },
    { action: 'Create' },
  ]);
  expect((await admin.get('/apple/@history/0')).json).toMatchObject({
    title: 'Apple',
    version: '0',
  });
  expect((await admin.get('/apple/@history/9')).status).toBe(404);
  expect((await anonymous.get('/apple/@history/0')).status).toBe(401);

  expect((await admin.patch('/apple/@history', { version: 0 })).json.message).toBe(
    'Apple has been reverted to revision 0.',
  );
  expect((await anonymous.get('/apple')).json).toMatchObject({
    title: 'Apple',
    description: '',
    effective: expect.any(String),
  });
  expect(await admin.titles('/@search?SearchableText=pear')).toEqual([]);
  expect((await admin.get('/apple/@history')).json[0]).toMatchObject({
    version: 2,
    comments: 'Reverted to revision 0',
  });
});

test('a file lasts as long as its version, which is one of the newest 100', async () => {
  const { admin, site } = await freshSite();
  await admin.add('/', { '@type': 'File', file: textFile('one') });
  await admin.patch('/notes.txt', { file: textFile('two') });
  const { download } = (await admin.get('/notes.txt/@history/0')).json.file;
  expect(String((await admin.get(download)).bytes)).toBe('one');
  await admin.patch('/notes.txt/@history', { version: 0 });
  expect(String((await admin.get('/notes.txt/@@download')).bytes)).toBe('one');

  for (let edit = 3; edit <= 101; edit++)
    await admin.patch('/notes.txt', { title: `Edit ${edit}` });
  expect((await admin.get('/notes.txt/@history')).json.at(-1).version).toBe(2);
  expect(await site.storage.reader.selectFrom('files').select('id').execute()).toHaveLength(1);
}, 30_000);

test('an old version shows its own picture', async () => {
  const { admin } = await freshSite();
  const picture = async (width) => {
    const png = await sharp({ create: { width, height: 10, channels: 3, background: 'red' } })
      .png()
      .toBuffer();
    return { data: png.toString('base64'), encoding: 'base64', filename: 'a.png' };
  };
  await admin.add('/', { '@type': 'Image', image: await picture(300) });
  await admin.patch('/a.png', { image: await picture(20) });
  const { scales } = (await admin.get('/a.png/@history/0')).json.image;
  expect((await sharp((await admin.get(scales.mini.download)).bytes).metadata()).width).toBe(200);
});

test('a save that rests on an outdated version is refused', async () => {
  const { admin } = await freshSite();
  const { revision } = await admin.add('/', { title: 'Page' });
  const save = (title, tag) => admin.send('PATCH', '/page', { title }, { 'if-match': tag });
  const { etag } = (await admin.get('/page')).headers;
  const first = await save('First', `W/${etag}`);
  expect(first.status).toBe(204);
  expect(await save('Lost', etag)).toMatchObject({ status: 412, json: { type: 'Conflict' } });
  expect(await admin.patch('/page', { title: 'Lost', revision })).toMatchObject({
    status: 409,
    json: { type: 'Conflict' },
  });
  expect((await admin.get('/page')).json).toMatchObject({ title: 'First', revision: revision + 1 });
  expect((await save('Second', first.headers.etag)).status).toBe(204);
});
