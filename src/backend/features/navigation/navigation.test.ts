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
