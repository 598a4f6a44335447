import { freshSite } from '../testing/freshSite';

test('an item keeps the layout that it is given', async () => {
  const { admin } = await freshSite();
  expect((await admin.add('/', { title: 'A', layout: 'album_view' })).layout).toBe('album_view');
  await admin.patch('/a', { layout: 'tabular_view' });
  await admin.patch('/a', { title: 'B' });
  expect((await admin.patch('/a', { layout: ['x'] })).status).toBe(400);
  expect((await admin.get('/a')).json.layout).toBe('tabular_view');
});
