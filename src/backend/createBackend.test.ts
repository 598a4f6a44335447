import { createBackend } from './createBackend';
import { BASE, basic, clientOf } from './testing/client';
import { emptyDatabase } from './testing/freshSite';

test('the first run makes a password and a sample site; later runs keep both, and their tokens', async () => {
  const options = await emptyDatabase();
  const first = await createBackend(options);
  const password = first.generatedAdminPassword!;
  expect(password).toHaveLength(16);
  const visitor = clientOf(first);
  expect(await visitor.titles('/@navigation')).toEqual([
    'Home',
    'Writing',
    'Publishing',
    'Add-ons',
    'Hosting',
  ]);

  const home = (await visitor.get('/?expand=breadcrumbs,actions,types,navroot,navigation')).json;
  const image = home.blocks[home.blocks_layout.items[2]];
  expect(image.url).toBe(`${BASE}/forme.png`);
  const scale = await visitor.get(
    `${image.url}/${image.image_scales.image[0].scales.large.download}`,
  );
  expect([scale.status, scale.headers['content-type']]).toEqual([200, 'image/png']);
  expect(await visitor.titles('/@search?SearchableText=wedge')).toEqual(['Quoin']);

  const { token } = (await visitor.post('/@login', { login: 'admin', password })).json;
  expect((await clientOf(first, `Bearer ${token}`).delete('/hosting')).status).toBe(204);
  await first.close();

  const second = await createBackend({ ...options, adminPassword: 'another' });
  expect(second.generatedAdminPassword).toBeUndefined();
  expect((await clientOf(second, `Bearer ${token}`).get('/@users/admin')).json.roles).toEqual([
    'Manager',
  ]);
  expect((await clientOf(second, basic('admin', 'another')).get('/@types')).status).toBe(401);
  expect((await clientOf(second).get('/hosting')).status).toBe(404);
  await second.close();
});

test('two backends that start on one database set it up once and see each other’s writes', async () => {
  const options = { ...(await emptyDatabase()), sampleSite: false };
  const backends = await Promise.all([createBackend(options), createBackend(options)]);
  const passwords = backends.flatMap((backend) => backend.generatedAdminPassword ?? []);
  expect(passwords).toHaveLength(1);

  const clients = backends.map((backend) => clientOf(backend, basic('admin', passwords[0])));
  await Promise.all(clients.map((client) => client.get('/')));
  const pages = await Promise.all(
    Array.from({ length: 20 }, (_, index) => clients[index % 2].add('/', { title: 'Same' })),
  );
  expect(new Set(pages.map((page) => page.id)).size).toBe(20);
  expect((await clients[0].get('/')).json.items_total).toBe(20);
  await Promise.all(backends.map((backend) => backend.close()));
});
