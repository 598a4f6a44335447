import { randomBytes } from 'node:crypto';
import sharp from 'sharp';
import { freshSite, type TestSite } from '../../testing/freshSite';

let site: TestSite;
beforeAll(async () => (site = await freshSite()));

const upload = (filename, bytes, type = 'application/octet-stream') => ({
  filename,
  data: Buffer.from(bytes).toString('base64'),
  encoding: 'base64',
  'content-type': type,
});
const canvas = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: 'teal' } });
const countFiles = async () =>
  (await site.site.storage.reader.selectFrom('files').select('id').execute()).length;

test('a photo is scaled upright, once, and its files go with it', async () => {
  const before = await countFiles();
  const bytes = await canvas(1000, 500).withMetadata({ orientation: 6 }).jpeg().toBuffer();
  const { id, title, image } = await site.admin.add('/', {
    '@type': 'Image',
    image: upload('My Photo.JPG', bytes),
  });
  expect([id, title]).toEqual(['my-photo.jpg', 'My Photo.JPG']);
  expect(image).toMatchObject({ width: 500, height: 1000, 'content-type': 'image/jpeg' });

  const [named, lasting] = await Promise.all([
    site.anonymous.get(`/${id}/@@images/image/preview`),
    site.anonymous.get(image.scales.preview.download),
  ]);
  expect(await sharp(named.bytes).metadata()).toMatchObject({ width: 400, height: 800 });
  expect(lasting.headers.etag).toBe(named.headers.etag);
  expect(lasting.headers['cache-control']).toContain('immutable');
  expect(named.headers['cache-control']).toContain('no-cache');
  expect((await site.anonymous.get(image.download)).bytes.equals(bytes)).toBe(true);
  expect((await site.anonymous.get(`/${id}/@@images/image/vast`)).status).toBe(404);
  expect(await countFiles()).toBe(before + 2);

  await site.admin.patch(`/${id}`, { image });
  expect(await countFiles()).toBe(before + 2);
  await site.admin.patch(`/${id}`, { image: upload('b.png', await canvas(9, 9).png().toBuffer()) });
  // The history keeps the earlier picture, and the bin keeps both.
  expect(await countFiles()).toBe(before + 3);
  await site.admin.delete(`/${id}`);
  await site.admin.delete('/@recyclebin');
  expect(await countFiles()).toBe(before);
});

test.each(['png', 'webp', 'gif', 'avif'])('a %s image scales to its own format', async (format) => {
  const { image } = await site.admin.add('/', {
    '@type': 'Image',
    image: upload('x', await canvas(64, 32).toFormat(format).toBuffer()),
  });
  const reply = await site.anonymous.get(image.scales.icon.download);
  expect(reply.headers['content-type']).toBe(`image/${format}`);
  expect(await sharp(reply.bytes).metadata()).toMatchObject({
    width: 32,
    height: 16,
    format: format === 'avif' ? 'heif' : format,
  });
});

test('a download serves ranges across chunks, and answers conditions', async () => {
  const bytes = randomBytes(600_000);
  const { file } = await site.admin.add('/', {
    '@type': 'File',
    file: upload('Résumé 日本.bin', bytes),
  });
  const whole = await site.anonymous.get(file.download);
  expect(whole.bytes.equals(bytes)).toBe(true);
  expect(whole.headers['content-disposition']).toContain("filename*=UTF-8''R%C3%A9sum%C3%A9");

  const part = await site.anonymous.get(file.download, { range: 'bytes=262000-530000' });
  expect([part.status, part.headers['content-range']]).toEqual([206, 'bytes 262000-530000/600000']);
  expect(part.bytes.equals(bytes.subarray(262_000, 530_001))).toBe(true);
  const statusWith = async (headers) => (await site.anonymous.get(file.download, headers)).status;
  expect(await statusWith({ range: 'bytes=700000-' })).toBe(416);
  expect(await statusWith({ range: 'bytes=0-1', 'if-range': '"old"' })).toBe(200);
  expect(await statusWith({ 'if-none-match': whole.headers.etag })).toBe(304);
});

test('SVG and HTML are served as sandboxed attachments', async () => {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="9"><script>1</script></svg>';
  const { image } = await site.admin.add('/', {
    '@type': 'Image',
    image: upload('a.png', svg, 'image/png'),
  });
  const { file } = await site.admin.add('/', {
    '@type': 'File',
    file: upload('a.html', '<script>1</script>', 'text/html'),
  });
  expect(image['content-type']).toBe('image/svg+xml');
  for (const url of [image.download, image.scales.mini.download, file.download]) {
    const { headers } = await site.anonymous.get(url);
    expect(headers['content-security-policy']).toContain('sandbox');
    expect(headers['content-disposition']).toMatch(/^attachment/);
  }
});

test('a refused upload leaves no file behind', async () => {
  const before = await countFiles();
  const notImage = await site.admin.post('/', { '@type': 'Image', image: upload('a.png', 'text') });
  expect(notImage.json.message).toContain('not a PNG');
  expect(
    (await site.admin.post('/', { '@type': 'File', file: upload('a', 'x'), id: 'edit' })).status,
  ).toBe(400);
  expect(
    (await site.admin.post('/', { '@type': 'File', file: { data: '%%%', encoding: 'base64' } }))
      .status,
  ).toBe(400);
  expect(await countFiles()).toBe(before);
});

test('an image is as visible as the page that holds it', async () => {
  await site.admin.add('/', { title: 'Album' });
  const { image } = await site.admin.add('/album', {
    '@type': 'Image',
    image: upload('a.png', await canvas(9, 9).png().toBuffer()),
  });
  expect((await site.anonymous.get(image.download)).status).toBe(401);
  expect((await site.admin.get(image.download)).headers['cache-control']).toContain('private');
  await site.admin.post('/album/@workflow/publish');
  expect((await site.anonymous.get(image.download)).status).toBe(200);
  await site.admin.post('/album/@workflow/retract');
  expect((await site.anonymous.get(image.download)).status).toBe(401);
});

test.each([
  ['application/pdf', 'inline'],
  ['video/mp4', 'inline'],
  ['text/plain', 'inline'],
  ['text/html', 'attachment'],
  ['TEXT/HTML; charset=utf-8', 'attachment'],
  ['image/svg+xml', 'attachment'],
  ['application/xhtml+xml', 'attachment'],
  ['text/xml', 'attachment'],
])('@@display-file sends %s as %s', async (type, disposition) => {
  const { id } = await site.admin.add('/', {
    '@type': 'File',
    file: upload('shown', '<a/>', type),
  });
  const { headers } = await site.anonymous.get(`/${id}/@@display-file/file`);
  expect(headers['content-disposition']).toMatch(new RegExp(`^${disposition}`));
  expect(headers['content-security-policy']).toContain("default-src 'none'");
  expect(headers['x-content-type-options']).toBe('nosniff');
});

test('rotation turns the pixels, and not only the size', async () => {
  const redLeft = await sharp({
    create: { width: 200, height: 200, channels: 3, background: 'red' },
  })
    .extend({ right: 200, background: 'blue' })
    .withMetadata({ orientation: 8 })
    .jpeg()
    .toBuffer();
  const { image } = await site.admin.add('/', {
    '@type': 'Image',
    image: upload('t.jpg', redLeft),
  });
  const pixels = await sharp((await site.anonymous.get(image.scales.tile.download)).bytes)
    .raw()
    .toBuffer();
  const isRed = (at: number) => pixels.at(at)! > 200;
  expect([isRed(0), isRed(-3)]).toEqual([false, true]);
});
