import { BASE } from '../../testing/client';
import { freshSite } from '../../testing/freshSite';

test('menus and breadcrumbs show what the reader may see', async () => {
  const { admin, anonymous } = await freshSite();
  await admin.add('/', { title: 'Long title', id: 'a', nav_title: 'A' });
  await admin.add('/a', { title: 'B' });
  await admin.add('/a', { title: 'Excluded', exclude_from_nav: true });
  await admin.post('/a/@workflow/publish', { include_children: true });
  await admin.add('/', { title: 'Secret' });
  await admin.add('/secret', { title: 'Open' });
  await admin.post('/secret/open/@workflow/publish');

  const page = await anonymous.get(
    '/a/b?expand=navigation,breadcrumbs,types,actions&expand.navigation.depth=2',
  );
  const { navigation, breadcrumbs, types, actions } = page.json['@components'];
  expect(navigation.items).toMatchObject([
    { title: 'Home' },
    { title: 'A', items: [{ '@id': `${BASE}/a/b` }] },
  ]);
  expect(breadcrumbs).toMatchObject({ root: BASE, items: [{ title: 'A' }, { title: 'B' }] });
  expect(types).toEqual({ '@id': `${BASE}/a/b/@types` });
  expect(actions.object.map(({ id }) => id)).toEqual(['view']);

  expect(await admin.titles('/@navigation')).toEqual(['Home', 'A', 'Secret']);
  expect(await anonymous.titles('/secret/open/@breadcrumbs')).toEqual(['Open']);
  expect((await anonymous.get('/secret/open')).json.parent).toEqual({});
});

test('the context navigation is the tree of the current section', async () => {
  const { admin, anonymous } = await freshSite();
  await admin.add('/', { title: 'A' });
  await admin.add('/a', { title: 'B' });
  await admin.add('/a/b', { title: 'C' });
  await admin.post('/a/@workflow/publish', { include_children: true });
  await admin.add('/a', { title: 'Secret' });
  const url = (option: string) => `/a/b/c/@contextnavigation?expand.contextnavigation.${option}`;

  expect((await anonymous.get('/a/b/c/@contextnavigation')).json.items).toMatchObject([
    { title: 'B', is_in_path: true, is_current: false, items: [{ title: 'C', is_current: true }] },
  ]);
  expect(await anonymous.titles(url('includeTop=true'))).toEqual(['A', 'B']);
  expect(await anonymous.titles(url('topLevel=2'))).toEqual(['C']);
  expect((await anonymous.get(url('bottomLevel=1'))).json.items[0].items).toEqual([]);
  expect((await anonymous.get('/@contextnavigation')).json.available).toBe(false);
});

test('actions follow permissions', async () => {
  const { admin, addUser } = await freshSite();
  await admin.add('/', { title: 'A' });
  const ids = async (client) =>
    Object.values((await client.get('/a/@actions')).json)
      .flat()
      .map(({ id }) => id)
      .join(' ');
  expect(await ids(await addUser('reader', ['Reader']))).toBe(
    'view copy index_html preferences logout',
  );
  expect(await ids(admin)).toMatch(
    /history local_roles cut copy paste .* redirection .* plone_setup/,
  );
});
