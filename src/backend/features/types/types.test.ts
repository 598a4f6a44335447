import { contentType } from '../../addons/contentTypes';
import type { TypeDefinition } from '../../addons/definition';
import { combineFeatures } from '../../core/combineFeatures';
import { BASE } from '../../testing/client';
import { freshSite, type TestSite } from '../../testing/freshSite';

const declared: TypeDefinition[] = [
  {
    id: 'Cookbook',
    title: 'Cookbook',
    allowedTypes: ['Recipe', 'Image'],
    navigationRoot: true,
    schema: { properties: { fee: { title: 'Fee' } } },
    editorsOnly: ['fee'],
  },
  {
    id: 'Recipe',
    title: 'Recipe',
    addable: false,
    behaviors: ['leadImage', 'richText'],
    schema: {
      properties: {
        serves: { title: 'Serves', type: 'integer', minimum: 1 },
        diets: { title: 'Diets', type: 'array', choices: [['vegan', 'Vegan']] },
        tested: { title: 'Tested on', widget: 'date' },
        goes_with: { title: 'Goes with', widget: 'relation' },
      },
      required: ['serves'],
    },
  },
];

let site: TestSite;
beforeAll(async () => {
  site = await freshSite([{ name: 'kitchen', types: declared.map(contentType) }]);
  await site.admin.add('/', { '@type': 'Cookbook', title: 'Book' });
});

const soup = { '@type': 'Recipe', title: 'Soup', serves: 2 };
const fieldErrors = (reply) => JSON.parse(reply.json.message).map((error) => error.field);

test('a declared type stores, checks and describes its fields', async () => {
  const { admin } = site;
  const made = await admin.add('/book', {
    ...soup,
    diets: [{ token: 'vegan' }],
    tested: '2030-01-02',
    goes_with: '/book',
    text: '<p onclick="x()">Stir</p>',
  });
  expect(made).toMatchObject({
    diets: [{ token: 'vegan', title: 'Vegan' }],
    tested: '2030-01-02',
    goes_with: { '@id': `${BASE}/book` },
    text: { data: '<p>Stir</p>', 'content-type': 'text/html', encoding: 'utf-8' },
  });
  expect(await admin.titles('/@search?SearchableText=stir')).toEqual(['Soup']);
  const bad = {
    serves: 0,
    diets: ['raw'],
    tested: 'soon',
    goes_with: '/no',
    text: 1,
    language: 'xx',
  };
  expect(fieldErrors(await admin.patch('/book/soup', bad))).toEqual(Object.keys(bad));

  const schema = (await admin.get('/@types/Recipe')).json;
  expect(schema.required).toEqual(['title', 'serves']);
  expect((await admin.get(schema.properties.language.vocabulary['@id'])).json.items).toEqual([
    { token: 'en', title: 'English' },
  ]);
  expect((await admin.get('/book/soup/@breadcrumbs')).json.root).toBe(`${BASE}/book`);
});

test('allowed child types hold for adding, moving and the add menu', async () => {
  const { admin } = site;
  await admin.add('/', { title: 'Page' });
  expect((await admin.post('/', soup)).status).toBe(403);
  expect((await admin.post('/book', { '@type': 'Document', title: 'x' })).status).toBe(403);
  expect((await admin.post('/book/@move', { source: '/page' })).status).toBe(403);
  const offered = (await admin.get('/book/@types')).json.filter((type) => type.addable);
  expect(offered.map((type) => type.id)).toEqual(['Image', 'Recipe']);
});

test('a copy does not hand over fields that are for editors only', async () => {
  const reader = await site.addUser('reader', ['Contributor']);
  await site.admin.add('/', { '@type': 'Cookbook', title: 'Paid', fee: '100' });
  const feeOfCopy = async (client) => {
    const [{ target }] = (await client.post('/@copy', { source: '/paid' })).json;
    return (await site.admin.get(target)).json.fee;
  };
  expect([await feeOfCopy(reader), await feeOfCopy(site.admin)]).toEqual([null, '100']);
});

const withField = (properties) => ({ schema: { properties } });

test.each([
  [{ id: 'a/b' }, 'its id must start with a letter'],
  [{ schema: undefined }, 'it needs a schema'],
  [{ foldrish: true }, 'there is no option "foldrish"'],
  [{ behaviors: ['leadimage'] }, 'the behavior "leadimage" is none of'],
  [{ allowedTypes: ['Nope'] }, 'allowedTypes names "Nope"'],
  [{ primaryField: 'title' }, '"title" is no file or image field'],
  [{ editorsOnly: ['code'] }, '"code" is not among its properties'],
  [{ schema: { properties: {}, required: ['x'] } }, '"x" is required but is no field'],
  [withField({ parent: {} }), '"parent" has a reserved name'],
  [withField({ title: {} }), '"title" is declared twice'],
  [withField({ a: { type: 'text' } }), '"a" has a bad schema'],
  [withField({ a: { pattern: '(' } }), '"a" has a bad schema'],
  [withField({ a: { type: 'integer', default: 'x' } }), 'must be integer'],
  [withField({ a: { choices: ['x'] } }), '[token, title] pairs'],
])('the declaration %j is refused', (fault, message) => {
  const definition = { id: 'Thing', title: 'Thing', ...withField({}), ...fault } as TypeDefinition;
  expect(() => combineFeatures([{ name: 'x', types: [contentType(definition)] }])).toThrow(message);
});

test('relations follow a rename, hide what is hidden, and survive a save by one who cannot see them', async () => {
  const { admin } = site;
  const editor = await site.addUser('editor');
  const secret = await admin.add('/', { title: 'Secret' });
  await admin.add('/', { title: 'Open' });
  await admin.post('/open/@workflow/publish');
  await admin.add('/', {
    title: 'Hub',
    relatedItems: [secret, '/open'],
    preview_image_link: secret.UID,
  });
  await site.grant('/hub', 'editor', 'Editor');
  await admin.patch('/open', { id: 'renamed' });

  const { relatedItems, preview_image_link } = (await editor.get('/hub')).json;
  expect([relatedItems, preview_image_link]).toMatchObject([[{ '@id': `${BASE}/renamed` }], null]);
  expect((await editor.patch('/hub', { relatedItems, preview_image_link })).status).toBe(204);
  expect((await admin.get('/hub')).json).toMatchObject({
    relatedItems: [{ title: 'Open' }, { title: 'Secret' }],
    preview_image_link: { title: 'Secret' },
  });
  await admin.patch('/hub', { relatedItems: [], changeNote: 'Tidied' });
  expect((await admin.get('/hub')).json).toMatchObject({ relatedItems: [], changeNote: '' });
  expect((await editor.patch('/hub', { relatedItems: ['/secret'] })).status).toBe(400);
});

test('a nested html block is sanitised', async () => {
  const nested = (html) => ({
    g: { '@type': 'gridBlock', blocks: { h: { '@type': 'html', html } } },
  });
  const page = await site.admin.add('/', {
    title: 'H',
    blocks: nested('<b>a</b><script>1</script>'),
  });
  expect(page.blocks.g.blocks.h.html).toBe('<b>a</b>');
  expect(fieldErrors(await site.admin.patch('/h', { blocks: nested(['<script>']) }))).toEqual([
    'blocks',
  ]);
});
