import { BASE } from '../../testing/client';
import { freshSite } from '../../testing/freshSite';

test('links follow a renamed target, and hide the address of a private one', async () => {
  const { admin, anonymous } = await freshSite();
  const { UID } = await admin.add('/', { title: 'Target' });
  const inner = {
    '@type': 'any',
    url: '/target#part',
    href: [{ '@id': `${BASE}/target` }, { '@id': 'https://example.org/target' }],
    preview_image: '/missing',
  };
  await admin.add('/', { title: 'Source', blocks: { a: { '@type': 'grid', blocks: { inner } } } });
  await admin.post('/source/@workflow/publish');
  await admin.patch('/target', { id: 'moved' });

  const readBy = async (client) => (await client.get('/source')).json.blocks.a.blocks.inner;
  expect(await readBy(admin)).toEqual({
    ...inner,
    url: `${BASE}/moved#part`,
    href: [{ '@id': `${BASE}/moved` }, inner.href[1]],
  });
  expect((await readBy(anonymous)).url).toBe(`../resolveuid/${UID}#part`);
  expect((await anonymous.get('/source')).bytes.toString()).not.toContain('moved');
});
