import { randomBytes } from 'node:crypto';
import { PassThrough } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import sharp from 'sharp';
import { LIMITS } from '../../core/limits';
import { runJobsNow } from '../../jobs/runJobs';
import { BASE, basic } from '../../testing/client';
import { freshSite, PASSWORD, type TestSite } from '../../testing/freshSite';

let site: TestSite;
beforeAll(async () => (site = await freshSite()));

const TUS = { 'tus-resumable': '1.0.0' };
const at = (offset) => ({
  ...TUS,
  'content-type': 'application/offset+octet-stream',
  'upload-offset': String(offset),
});
const start = (size, metadata: Record<string, string>, url = '/@tus-upload') =>
  site.admin.send('POST', url, undefined, {
    ...TUS,
    'upload-length': String(size),
    'upload-metadata': Object.entries(metadata)
      .map(([key, value]) => `${key} ${Buffer.from(value).toString('base64')}`)
      .join(','),
  });
const open = async (size, metadata, url?) =>
  String((await start(size, metadata, url)).headers.location).replace(`${BASE}/++api++`, '');
const send = (url, offset, bytes) => site.admin.send('PATCH', url, bytes, at(offset));
const offsetOf = async (url) =>
  Number((await site.admin.send('HEAD', url, undefined, TUS)).headers['upload-offset']);
const countFiles = async () =>
  (await site.site.storage.reader.selectFrom('files').select('id').execute()).length;

test('a file arrives in uneven parts, and is then replaced', async () => {
  const bytes = randomBytes(700_000);
  const url = await open(bytes.length, {
    filename: 'Größe.bin',
    'content-type': 'application/zip',
  });
  await send(url, 0, bytes.subarray(0, 300_001));
  expect((await send(url, 0, bytes)).status).toBe(409);
  expect((await send(url, 300_001, bytes)).status).toBe(413);
  expect(await offsetOf(url)).toBe(300_001);
  const { status, headers } = await send(url, 300_001, bytes.subarray(300_001));
  expect([status, headers.location]).toEqual([204, `${BASE}/grosse.bin`]);
  const { file } = (await site.admin.get('/grosse.bin')).json;
  expect(file).toMatchObject({ filename: 'Größe.bin', 'content-type': 'application/zip' });
  expect((await site.admin.get(file.download)).bytes.equals(bytes)).toBe(true);

  await send(await open(3, { filename: 'b' }, '/grosse.bin/@tus-replace'), 0, Buffer.from('new'));
  expect((await site.admin.get(file.download)).bytes.toString()).toBe('new');
  await site.admin.delete('/grosse.bin');
  await site.admin.delete('/@recyclebin');
  expect(await countFiles()).toBe(0);
});

test('others write while bytes arrive, and a broken upload resumes', async () => {
  const bytes = randomBytes(3_000_000);
  const url = await open(bytes.length, { filename: 'slow' });
  const body = new PassThrough();
  const headers = { ...at(0), authorization: basic('admin', PASSWORD) };
  const sending = site.backend.handle({ method: 'PATCH', url, headers, baseUrl: BASE, body });
  body.write(bytes.subarray(0, 2_500_000));
  while ((await offsetOf(url)) === 0) await setTimeout(5);
  await site.admin.add('/', { title: 'Meanwhile' });
  body.destroy(new Error('The connection broke.'));
  await sending;
  expect(await offsetOf(url)).toBe(2_500_000);
  await send(url, 2_500_000, bytes.subarray(2_500_000));
  expect((await site.admin.get('/slow/@@download')).bytes.equals(bytes)).toBe(true);
});

test('a picture becomes an Image, if it is one, and an empty file needs no bytes', async () => {
  const png = await sharp({ create: { width: 8, height: 4, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  await send(await open(png.length, { filename: 'a.png' }), 0, png);
  expect((await site.admin.get('/a.png')).json).toMatchObject({
    '@type': 'Image',
    image: { width: 8 },
  });
  const fake = await open(4, { filename: 'b.png' });
  expect((await send(fake, 0, Buffer.from('text'))).json.message).toContain('not a PNG');
  expect(await offsetOf(fake)).toBe(0);
  await start(0, { filename: 'empty' });
  expect((await site.admin.get('/empty')).json.file.size).toBe(0);
});

test('what cannot succeed is refused before any byte is sent', async () => {
  expect((await start(LIMITS.uploadBytes + 1, {})).status).toBe(413);
  expect((await start(LIMITS.imageBytes + 1, { filename: 'a.jpg' })).status).toBe(413);
  expect((await start(-1, {})).status).toBe(400);
  expect((await start(1, { '@type': 'Document' })).status).toBe(400);
  expect((await site.admin.post('/@tus-upload')).status).toBe(412);
  const { headers } = await site.admin.send('OPTIONS', '/@tus-upload');
  expect(headers['tus-max-size']).toBe(String(LIMITS.uploadBytes));
});

test('an upload is its starter’s, and goes when cancelled or abandoned', async () => {
  const other = await site.addUser('other', ['Manager']);
  const before = await countFiles();
  const cancelled = await open(9, {});
  expect((await other.send('PATCH', cancelled, Buffer.from('x'), at(0))).status).toBe(404);
  await site.admin.send('DELETE', cancelled, undefined, TUS);
  expect(await countFiles()).toBe(before);

  const [abandoned, active] = [await open(9, {}), await open(9, {})];
  await send(abandoned, 0, Buffer.from('x'));
  await site.site.storage.write((db) =>
    db
      .updateTable('uploads')
      .set({ expires: '2000' })
      .where('id', '=', abandoned.slice(-32))
      .execute(),
  );
  await runJobsNow(site.site);
  expect([await countFiles(), await offsetOf(active)]).toEqual([before + 1, 0]);
});
