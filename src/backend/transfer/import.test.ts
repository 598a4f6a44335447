import { saveAccount } from '../access/accounts/saveAccount';
import { systemContext } from '../jobs/systemContext';
import { BASE, basic, clientOf } from '../testing/client';
import { freshSite, PASSWORD, type TestSite } from '../testing/freshSite';
import {
  BLOCKS,
  comparable,
  exported,
  importFrom,
  smallExport,
  TIMETABLE,
} from './testing/smallExport';

let port: TestSite;
let notes: string[];
beforeAll(async () => {
  port = await freshSite();
  ({ notes } = await importFrom(port.site, smallExport()));
});

test('an item keeps its UID, dates, creators, blocks, relations and workflow history', async () => {
  expect((await port.anonymous.get('/de/hafen')).json).toMatchObject({
    UID: 'hafen',
    created: '2020-01-02T03:04:05+00:00',
    modified: '2021-01-02T03:04:05+00:00',
    creators: ['ines'],
    language: { token: 'de' },
    blocks: { a: { url: `${BASE}/de/assets/map.svg` }, b: BLOCKS.b },
    relatedItems: [{ title: 'harbour' }, { title: 'boot' }],
  });
  const { history } = (await port.admin.get('/de/hafen/@workflow')).json;
  expect(history).toMatchObject([
    { action: null },
    { action: 'publish', actor: 'ines', comments: 'Day 3' },
  ]);
  expect(await port.anonymous.titles('/@search?SearchableText=hafen')).toEqual(['hafen']);
});

test('order, files and redirects are kept, also inside a type that nobody declares', async () => {
  expect(await port.admin.titles('/')).toEqual(['en', 'de']);
  expect(await port.admin.titles('/de')).toEqual(['hafen', 'boot', 'assets']);
  expect((await port.anonymous.get('/de/boot')).json.blocks.b).toEqual(BLOCKS.b);
  const { bytes } = await port.anonymous.get('/de/boot/tides%20%C3%A0.txt/@@download/file');
  expect(bytes.equals(TIMETABLE)).toBe(true);
  expect((await port.anonymous.get('/de/assets/map.svg')).json.image).toMatchObject({
    width: 4,
    height: 3,
  });
  expect((await port.anonymous.get('/old')).headers.location).toMatch(/\/de\/hafen$/);
});

test('states, local roles and nested groups decide who may view', async () => {
  await saveAccount(systemContext(port.site), { id: 'ines', password: PASSWORD });
  const ines = clientOf(port.backend, basic('ines', PASSWORD));
  const olaf = await port.addUser('olaf');
  expect((await ines.get('/en/staff/all')).json).toMatchObject({
    review_state: 'private',
    query: [{ v: 'x' }],
  });
  expect((await port.anonymous.get('/en/staff/all')).status).toBe(401);
  expect((await olaf.get('/en/staff')).status).toBeGreaterThan(400);
});

test('translations are stored as a group', async () => {
  const rows = port.site.storage.reader
    .selectFrom('translations')
    .select(['group_id', 'language'])
    .orderBy('language');
  expect(await rows.execute()).toEqual([
    { group_id: 'hafen', language: 'de' },
    { group_id: 'hafen', language: 'en' },
  ]);
});

test('whatever was not taken as it was is listed', () => {
  expect(notes).toEqual([
    'Not taken:',
    '  Relations with a missing end: relatedItems from /de/hafen',
    '  Comments: /de/hafen',
    '  Passwords (reset by mail, or with "quoin user"): ines',
    '  Redirects to items that are not in the export: /lost',
    'Kept for a later export, but not shown:',
    '  Field "plan": /de/boot',
    '  Field "mood": /de/hafen',
    '  Relation "sister": /de/hafen',
    expect.stringMatching(/Invalid "expires" .*: \/en\/harbour/),
    'Taken, but worth a look:',
    '  No add-on declares the type "Boat": /de/boot',
    '  Local roles of names that have no account here: olaf on /en',
    '  The state "internal" became "private": /en/staff/all',
  ]);
});

test('an export gives back what had no place, after an edit too, and imports as the same site', async () => {
  expect((await port.admin.patch('/de/boot', { title: 'Boot' })).status).toBe(204);
  await port.admin.add('/en', {
    title: 'Made here',
    blocks: BLOCKS,
    blocks_layout: { items: ['a', 'b'] },
  });
  await port.admin.delete((await port.admin.add('/en', { title: 'Binned' }))['@id']);
  const files = await exported(port.site);
  expect(files['content/hafen/data.json']).toMatchObject({ mood: 'calm', blocks: BLOCKS });
  expect(String(files[`content/${files['content/boot/data.json'].plan.blob_path}`])).toBe('A plan');
  expect(files['relations.json']).toContainEqual({
    from_attribute: 'sister',
    from_uuid: 'hafen',
    to_uuid: 'boot',
  });
  expect(files['translations.json']).toEqual(smallExport()['translations.json']);
  expect(files['content/__metadata__.json']._data_files_).toHaveLength(12);

  const copy = await freshSite();
  await importFrom(copy.site, files);
  const again = await exported(copy.site);
  // Each site's admin keeps its own password.
  for (const each of [files, again]) each['principals.json'].members.shift();
  expect(comparable(again)).toEqual(comparable(files));
  expect((await clientOf(copy.backend, basic('ines', PASSWORD)).get('/en/staff')).status).toBe(200);
});

test('links that may not work are listed, and a value of the wrong shape does no harm', async () => {
  const files = smallExport();
  files['content/hafen/data.json'].blocks = { a: { '@type': 'image', url: '../resolveuid/gone' } };
  files['content/boot/data.json'].blocks = { a: { '@type': 'image', url: 'http://old/port/x' } };
  Object.assign(files['content/harbour/data.json'], {
    blocks: [7],
    blocks_layout: 'x',
    creators: 3,
  });
  const { site, admin } = await freshSite();
  expect((await importFrom(site, files)).notes).toEqual(
    expect.arrayContaining([
      '  Links to items that are not in the export: /de/hafen',
      '  Links by an address in /port/ and not by UID: /de/boot',
      expect.stringMatching(/Invalid "blocks" .*harbour/),
    ]),
  );
  expect((await admin.get('/en/harbour')).json.blocks).toEqual({});
});

test('a root that has a UID of its own keeps it', async () => {
  const files = smallExport();
  files['content/plone_site_root/data.json'].UID = 'f00d';
  const { site, admin } = await freshSite();
  await importFrom(site, files);
  expect((await admin.get('/')).json.UID).toBe('f00d');
});

test('script in an HTML block, a rich text or an address does not get in', async () => {
  const files = smallExport();
  const html = '<p>Hi</p><script>alert(1)</script>';
  files['content/hafen/data.json'].blocks = { a: { '@type': 'html', html } };
  Object.assign(files['content/all/data.json'], {
    text: { data: html, 'content-type': 'text/html' },
  });
  Object.assign(files['content/harbour/data.json'], {
    '@type': 'Link',
    remoteUrl: 'javascript:alert(1)',
  });
  const { site, admin } = await freshSite();
  expect((await importFrom(site, files)).notes).toContain(
    '  HTML blocks were sanitised: /de/hafen',
  );
  for (const path of ['/de/hafen', '/en/staff/all', '/en/harbour']) {
    const reply = await admin.get(path);
    expect(reply.status).toBe(200);
    expect(String(reply.bytes)).not.toMatch(/<script|javascript:/);
  }
});
