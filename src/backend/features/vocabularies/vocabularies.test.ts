import { freshSite } from '../../testing/freshSite';

const at = (rest: string) => `/@vocabularies/plone.app.vocabularies.${rest}`;

test('vocabularies are filtered and batched, and give away nothing hidden', async () => {
  const { admin, anonymous, addUser } = await freshSite();
  const member = await addUser('member');
  await admin.add('/', { title: 'Open', subjects: ['Café', 'Tea'] });
  await admin.post('/open/@workflow/publish');
  await admin.add('/', { title: 'Secret', subjects: ['Merger', 'Tea'] });

  expect(await admin.titles(at('Keywords'))).toEqual(['Café', 'Merger', 'Tea']);
  expect(await member.titles(at('Keywords'))).toEqual(['Café', 'Tea']);
  expect(await admin.titles(at('Keywords?title=CAFE'))).toEqual(['Café']);
  expect(await admin.titles(at('Catalog?title=sec'))).toEqual(['Secret']);
  expect(await anonymous.titles(at('Catalog?title=sec'))).toEqual([]);
  expect(await admin.titles(at('ReallyUserFriendlyTypes?token=Document'))).toEqual(['Page']);
  expect(await admin.titles(at('AvailableContentLanguages?tokens=de&tokens=es'))).toEqual([
    'Deutsch',
    'Español',
  ]);
  expect((await admin.get(at('Keywords?b_size=2'))).json).toMatchObject({
    items_total: 3,
    batching: { next: expect.stringContaining('b_start=2') },
  });
  expect((await admin.titles(at('AvailableContentLanguages?b_size=-1'))).length).toBeGreaterThan(
    100,
  );

  expect((await anonymous.get(at('Users'))).status).toBe(401);
  expect((await member.get(at('Users'))).status).toBe(403);
  expect((await admin.get(at('Users?title=a&token=a'))).status).toBe(400);
  expect((await admin.get(at('Nope'))).status).toBe(404);
  for (const { '@id': url } of (await admin.get('/@vocabularies')).json) {
    expect([url, (await admin.get(url)).status]).toEqual([url, 200]);
  }
});
