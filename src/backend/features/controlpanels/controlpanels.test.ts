import sharp from 'sharp';
import { freshSite, type TestSite } from '../../testing/freshSite';

let site: TestSite;
beforeAll(async () => (site = await freshSite()));

const set = (panel, values) => site.admin.patch(`/@controlpanels/${panel}`, values);

test('every panel takes back what it gave, from an administrator only', async () => {
  const editor = await site.addUser('editor', ['Editor']);
  for (const { '@id': url } of (await site.admin.get('/@controlpanels')).json) {
    const { data, schema } = (await site.admin.get(url)).json;
    expect(Object.keys(data)).toEqual(schema.fieldsets[0].fields);
    expect((await site.admin.patch(url, data)).status).toBe(204);
    expect((await site.admin.get(url)).json.data).toEqual(data);
    expect((await editor.patch(url, data)).status).toBe(401);
  }
});

test('the title, logo, robots text and language reach @site', async () => {
  const png = await sharp({ create: { width: 4, height: 4, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  const site_logo = `filenameb64:${btoa('my logo.png')};datab64:${png.toString('base64')}`;
  await set('site', { site_title: 'Mine', robots_txt: 'Disallow: /', site_logo });
  await set('language', { default_language: 'de', available_languages: ['de', 'fr'] });
  const { json } = await site.anonymous.get('/@site');
  expect(json).toMatchObject({
    'plone.site_title': 'Mine',
    'plone.robots_txt': 'Disallow: /',
    'plone.default_language': 'de',
  });
  expect((await site.anonymous.get(json['plone.site_logo'])).bytes.equals(png)).toBe(true);
  expect((await site.admin.get('/@controlpanels/site')).json.data.site_logo).toBe(site_logo);

  await set('site', { site_logo: null });
  expect((await site.anonymous.get('/@@site-logo')).status).toBe(404);
  expect(await site.site.storage.reader.selectFrom('files').select('id').execute()).toEqual([]);
});

test.each([
  ['site', 'site_title', ''],
  ['site', 'site_logo', 'filenameb64:;datab64:AAAA'],
  ['mail', 'email_from_address', 'nobody'],
  ['mail', 'email_from_name', 'A\r\nBcc: b'],
  ['language', 'default_language', 'ja'],
  ['navigation', 'displayed_types', ['Nope']],
])('%s refuses a bad %s', async (panel, field, value) => {
  expect(JSON.parse((await set(panel, { [field]: value })).json.message)).toMatchObject([
    { field },
  ]);
});

test('the navigation settings shape the menu', async () => {
  const { admin } = site;
  await admin.add('/', { title: 'Page' });
  await admin.add('/', { title: 'Aside', exclude_from_nav: true });
  await admin.add('/', { '@type': 'Link', title: 'Out', remoteUrl: 'https://example.org' });
  await set('navigation', { displayed_types: ['Link'] });
  expect(await admin.titles('/@navigation')).toEqual(['Home', 'Out']);
  await set('navigation', {
    displayed_types: null,
    nonfolderish_tabs: false,
    show_excluded_items: true,
  });
  expect(await admin.titles('/@navigation')).toEqual(['Home', 'Page']);
  expect(await admin.titles('/aside/@navigation')).toEqual(['Home', 'Page', 'Aside']);
  await set('navigation', { generate_tabs: false });
  expect(await admin.titles('/@navigation')).toEqual(['Home']);
});
