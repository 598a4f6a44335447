import { freshSite, type TestSite } from '../../testing/freshSite';

let site: TestSite;
beforeAll(async () => {
  site = await freshSite();
  for (const title of 'abcde') await site.admin.add('/', { title });
});

async function arranged(body: object) {
  await site.admin.patch('/', { sort: { on: 'id', order: 'ascending' } });
  const reply = await site.admin.patch('/', body);
  return reply.status === 204 ? (await site.admin.titles('/')).join('') : reply.json.message;
}

test.each([
  ['d', 'top', undefined, 'dabce'],
  ['b', 'bottom', undefined, 'acdeb'],
  ['a', 'top', undefined, 'abcde'],
  ['b', 2, undefined, 'acdbe'],
  ['d', '-1', undefined, 'abdce'],
  ['d', 99, [], 'abced'],
  ['e', 'top', ['a', 'c', 'e'], 'ebadc'],
  ['a', 1, ['a', 'c', 'e'], 'cbade'],
  ['a', 1, ['c', 'a'], 'Client/server ordering mismatch'],
  ['a', 1, ['b', 'c'], 'must include obj_id'],
  ['z', 1, undefined, 'obj_id must be'],
  ['a', 'up', undefined, 'delta must be'],
])('%s moved by %s among %j: %s', async (obj_id, delta, subset_ids, result) => {
  expect(await arranged({ ordering: { obj_id, delta, subset_ids } })).toContain(result);
});

test('sorting rearranges a folder and leaves the folder itself as it was', async () => {
  const root = () =>
    site.site.storage.reader.selectFrom('items').selectAll().where('path', '=', '').execute();
  const before = await root();
  expect(await arranged({ sort: { on: 'sortable_title', order: 'descending' } })).toBe('edcba');
  expect(await arranged({ sort: { on: 'colour' } })).toContain('sort.on must be one of');
  expect(await root()).toEqual(before);
});
