import { badRequest, json } from '..';
import { freshSite } from '../testing/freshSite';
import { addonFeature } from './addonFeature';

const feature = (definition: unknown) =>
  addonFeature({ owner: 'addon:trial', load: () => ({ default: definition }) });
const siteWith = (definition: object) => freshSite([feature(definition)]);
const route = { method: 'GET', path: '@trial', permission: 'view', handle: () => json({}) };
const bird = { id: 'Bird', title: 'Bird', schema: { properties: {} } };
const pageWith = (block: object) => ({
  title: 'Page',
  blocks: { a: block },
  blocks_layout: { items: ['a'] },
});

test.each([
  [undefined, 'its backend needs "export default'],
  [{ endpoint: [] }, 'the backend has the unknown key "endpoint"'],
  [{ blocks: { form: { serialise: jest.fn() } } }, 'blocks.form has the unknown key "serialise"'],
  [
    { endpoints: [{ ...route, permission: undefined }] },
    "endpoints.0 must have required property 'permission'",
  ],
  [{ endpoints: [{ ...route, handle: 1 }] }, 'endpoints.0.handle must be a function'],
  [{ endpoints: [{ ...route, permission: 'any' }] }, 'GET /@trial must declare a permission'],
  [{ endpoints: [{ ...route, path: '@search' }] }, 'GET /@search is already registered'],
  [{ types: [{ ...bird, behaviors: ['wings'] }] }, 'Type "Bird": the behavior "wings"'],
  [{ types: [{ ...bird, editorsOnly: ['nest'] }] }, 'Type "Bird": in editorsOnly, "nest"'],
  [{ types: [{ ...bird, adminsOnly: ['nest'] }] }, 'Type "Bird": in adminsOnly, "nest"'],
  [
    { types: [{ ...bird, schema: { properties: {}, required: ['nest'] } }] },
    'Type "Bird": "nest" is required',
  ],
  [{ migrations: [jest.fn(), () => Promise.reject(new Error())] }, 'migration 2 failed'],
])('faulty definition %# names the add-on', async (definition, message) => {
  await expect(async () => siteWith(definition!)).rejects.toThrow(`addon:trial: ${message}`);
});

test('a failing endpoint is logged with its add-on, and a fixed path goes before a parameter', async () => {
  const { site, admin } = await siteWith({
    endpoints: [
      { ...route, handle: jest.fn() },
      { ...route, path: '@users/trial' },
    ],
  });
  const logged = jest.spyOn(site.logger, 'error').mockImplementation();
  expect((await admin.get('/@trial')).status).toBe(500);
  expect(logged.mock.calls[0][0].err.message).toBe('addon:trial: GET @trial failed');
  expect((await admin.get('/@users/trial')).json).toEqual({});
});

test('a failing serializer gives nothing away and loses nothing; a deserializer can refuse', async () => {
  const { site, admin, anonymous } = await siteWith({
    blocks: {
      form: {
        serialize: jest.fn(),
        deserialize(block: { to?: string }) {
          if (!block.to) throw badRequest('No recipient.');
          return block;
        },
      },
    },
  });
  site.logger.level = 'silent';
  await expect(admin.add('/', pageWith({ '@type': 'form' }))).rejects.toThrow(/400.*No recipient/);
  await admin.add('/', pageWith({ '@type': 'form', to: 'secret' }));
  await admin.post('/page/@workflow/publish');
  expect((await anonymous.get('/page')).json.blocks.a).toEqual({ '@type': 'form' });
  expect((await admin.get('/page')).json.blocks.a).toEqual({ '@type': 'form', to: 'secret' });
});

test('content is found and read as the user, past the end of a batch', async () => {
  const { admin, anonymous } = await siteWith({
    components: [
      {
        name: 'trial',
        permission: 'view',
        async read({ findContent, getContent, query }) {
          const paths = [];
          for await (const { path } of findContent({
            type: 'Document',
            ...Object.fromEntries(query),
          }))
            paths.push(path);
          return { paths, got: (await getContent(query.get('get') ?? '/none'))?.title };
        },
      },
    ],
  });
  const { UID, '@id': url } = await admin.add('/', { title: 'Heron' });
  for (let index = 0; index < 200; index++) await admin.add('/heron', { title: `Egg ${index}` });
  expect(new Set((await admin.get('/@trial')).json.paths).size).toBe(201);
  expect((await admin.get('/@trial?text=egg+199&path=/heron')).json.paths).toEqual([
    '/heron/egg-199',
  ]);
  for (const address of ['/heron', `${url}/@@download/file`, `../resolveuid/${UID}`]) {
    expect((await admin.get(`/@trial?type=None&get=${address}`)).json.got).toBe('Heron');
    expect((await anonymous.get(`/@trial?get=${address}`)).json).toEqual({ paths: [] });
  }
}, 120_000);

test('signatures differ by text and by site, and mail settings tell of a missing server', async () => {
  const read = async ({ sign, mailSettings }) => [
    sign('a'),
    sign('a'),
    sign('b'),
    await mailSettings(),
  ];
  const ask = async () =>
    (
      await (
        await siteWith({ components: [{ name: 'trial', permission: 'view', read }] })
      ).anonymous.get('/@trial')
    ).json;
  const [first, again, other, mail] = await ask();
  expect(again).toBe(first);
  expect([other, (await ask())[0]]).not.toContain(first);
  expect(mail).toEqual({ address: null, hasServer: false });
});

test('a throttled endpoint admits its limit for each key', async () => {
  const handle = async ({ throttle, query }) =>
    json((await throttle(query.get('key'), 2, 60)) ?? {});
  const { anonymous } = await siteWith({ endpoints: [{ ...route, method: 'POST', handle }] });
  const replies = await Promise.all([...'aaab'].map((key) => anonymous.post(`/@trial?key=${key}`)));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 200, 200, 429]);
});

test("a search finds a page by a nested block's search text", async () => {
  const { admin } = await siteWith({ blocks: { tally: { searchText: (block) => block.habitat } } });
  await admin.add(
    '/',
    pageWith({ ...pageWith({ '@type': 'tally', habitat: 'Marsh' }), '@type': 'gridBlock' }),
  );
  expect(await admin.titles('/@search?SearchableText=marsh')).toEqual(['Page']);
});

test('what a serializer hides from a reader is not in that reader’s copy of the page', async () => {
  const { admin, addUser } = await siteWith({
    blocks: {
      form: {
        serialize: async (
          block: object,
          { item }: { item: { can(name: string): Promise<boolean> } },
        ) => ((await item.can('edit')) ? block : { '@type': 'form' }),
      },
    },
  });
  await admin.add('/', pageWith({ '@type': 'form', to: 'secret' }));
  const contributor = await addUser('writer', ['Contributor']);
  const [{ target }] = (await contributor.post('/@copy', { source: '/page' })).json;
  expect((await contributor.get(target)).json.blocks.a).toEqual({ '@type': 'form' });
});
