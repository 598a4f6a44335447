import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { coreFeatures } from '../features';
import { dispatch } from '../http/dispatch';
import { firstRun } from '../setup/firstRun';
import { openSite } from '../setup/openSite';
import { basic, clientOf } from '../testing/client';
import { emptyDatabase, freshSite, type TestSite } from '../testing/freshSite';
import {
  comparable,
  exported,
  importFrom,
  smallExport,
  writeFiles,
  type Files,
} from './testing/smallExport';
import { TransferError } from './TransferError';

const METADATA = 'content/__metadata__.json';
const PAGE = 'content/harbour/data.json';
const MAP = 'content/map/data.json';

describe('a site with content of its own', () => {
  let own: TestSite;
  let before: Files;
  beforeAll(async () => {
    own = await freshSite();
    await own.admin.add('/', { title: 'Mine' });
    before = await exported(own.site);
  });

  test('is not replaced unasked', async () => {
    await expect(importFrom(own.site, smallExport())).rejects.toThrow('--replace');
  });

  test.each<[RegExp, (files: Files) => unknown]>([
    [/not a plone.exportimport folder/, (files) => delete files[METADATA]],
    [/lists no "_data_files_"/, (files) => (files[METADATA] = {})],
    [
      /data.json:3:3: this is not valid JSON \(comma/,
      (files) => (files[PAGE] = Buffer.from('{\r\n"a": 1\r\n  "b": 2}')),
    ],
    [
      /redirects.json:1:12: this is not valid JSON/,
      (files) => (files['redirects.json'] = Buffer.from('{"/a": "/b"')),
    ],
    [
      /redirects.json:1:1: this is not valid JSON/,
      (files) => (files['redirects.json'] = Buffer.from('')),
    ],
    [/translations.json must hold a JSON list/, (files) => (files['translations.json'] = {})],
    [
      /neither UTF-8 nor UTF-16/,
      (files) => (files[PAGE] = Buffer.from('{"title": "città"}', 'latin1')),
    ],
    [
      /nested more than/,
      (files) => (files[PAGE].deep = JSON.parse('['.repeat(300) + ']'.repeat(300))),
    ],
    [/"harbour\/data.json", which is missing/, (files) => delete files[PAGE]],
    [
      /map.data.json names the file "map\/image\/map.svg", which is missing/,
      (files) => delete files['content/map/image/map.svg'],
    ],
    [/outside the export/, (files) => (files[MAP].image.blob_path = '../../elsewhere.svg')],
    [/outside the export/, (files) => (files[MAP].image.blob_path = __filename)],
    [
      /hafen.data.json and .*harbour.data.json have the same UID hafen/,
      (files) => (files[PAGE].UID = 'hafen'),
    ],
    [/the same path \/de\/hafen/, (files) => (files[PAGE]['@id'] = '/de/hafen')],
    [/parent of \/fr\/port is not in the export/, (files) => (files[PAGE]['@id'] = '/fr/port')],
    [/"@id" must be a path/, (files) => (files[PAGE]['@id'] = '/en/../x')],
    [/a UID has/, (files) => (files[PAGE].UID = '../x')],
    [/"@type" is missing/, (files) => delete files[PAGE]['@type']],
  ])('is unchanged by an import that fails with %s', async (message, spoil) => {
    const files = smallExport();
    spoil(files);
    const error = await importFrom(own.site, files, { replace: true }).catch((caught) => caught);
    expect(error).toBeInstanceOf(TransferError);
    expect(error.message).toMatch(message);
    expect(await exported(own.site)).toEqual(before);
  });

  test('takes no file from outside through a symbolic link', async () => {
    const files = smallExport();
    files[MAP].image.blob_path = 'link/secret';
    const folder = await writeFiles(files);
    symlinkSync(await writeFiles({ secret: 'x' }), join(folder, 'content/link'), 'junction');
    await expect(importFrom(own.site, folder, { replace: true })).rejects.toThrow(
      'outside the export',
    );
  });

  test('is replaced on request, leaving no file behind', async () => {
    for (let round = 0; round < 2; round++)
      await importFrom(own.site, smallExport(), { replace: true });
    expect(await own.admin.titles('/')).toEqual(['en', 'de']);
    expect(await own.site.storage.reader.selectFrom('files').select('id').execute()).toHaveLength(
      3,
    );
  });
});

test('the untouched sample site gives way, but an imported one does not', async () => {
  const site = await openSite(await emptyDatabase(), coreFeatures);
  await firstRun(site, {});
  expect(await importFrom(site, smallExport())).toMatchObject({
    items: 11,
    generatedAdminPassword: undefined,
  });
  await expect(importFrom(site, smallExport())).rejects.toThrow('--replace');
  await site.storage.close();
});

test('an empty database gets its admin from the first import that succeeds', async () => {
  const site = await openSite(await emptyDatabase(), coreFeatures);
  await expect(importFrom(site, { ...smallExport(), 'redirects.json': [] })).rejects.toThrow();
  const { generatedAdminPassword } = await importFrom(site, smallExport());
  const admin = clientOf(
    { handle: (request) => dispatch(site, request) },
    basic('admin', generatedAdminPassword!),
  );
  expect((await admin.get('/en/staff')).status).toBe(200);
  await site.storage.close();
});

test('a byte order mark, CRLF and UTF-16 make no difference', async () => {
  const { site } = await freshSite();
  const results = [];
  for (const encode of [
    (text: string) => Buffer.from(text),
    (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}\r\n`),
    (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    (text: string) => Buffer.from(text, 'utf16le'),
  ]) {
    await importFrom(site, await writeFiles(smallExport(), encode), { replace: true });
    results.push(comparable(await exported(site)));
  }
  for (const result of results.slice(1)) expect(result).toEqual(results[0]);
});
