import { ADMIN_PASSWORD } from '../support/processes';
import { expect, OP, test, titles } from './scene';

test('@plone/client logs in, writes, publishes, searches and reverts @plone', async ({ scene }) => {
  const { default: PloneClient } = await import('@plone/client');
  const client = PloneClient.initialize({ apiPath: scene.siteUrl });
  await client.login({ username: 'admin', password: ADMIN_PASSWORD });
  const path = `${scene.folder}/swinging-moorings`;

  await client
    .createContentMutation()
    .mutationFn({ path: scene.folder, data: { '@type': 'Document', title: 'Swinging moorings' } });
  await client.updateContentMutation().mutationFn({ path, data: { title: 'Berths' } });
  await client.createWorkflowMutation().mutationFn({ path });
  expect(await client.getContent({ path, expand: ['breadcrumbs'] })).toMatchObject({
    title: 'Berths',
    review_state: 'published',
    '@components': { breadcrumbs: { items: [{ title: 'Scene' }, { title: 'Berths' }] } },
  });

  const found = await client
    .getSearchQuery({ query: { SearchableText: 'berths', path: { query: scene.folder } } })
    .queryFn();
  const query = [{ i: 'path', o: `${OP}string.absolutePath`, v: path }];
  const listed = await client.postQuerystringSearchMutation().mutationFn({ data: { query } });
  expect([titles(found), titles(listed)]).toEqual([['Berths'], ['Berths']]);

  await client.revertHistoryMutation().mutationFn({ path, data: { version: 0 } });
  expect((await client.getContent({ path })).title).toBe('Swinging moorings');
  await client.createLockMutation().mutationFn({ path, data: {} });
  expect((await client.getLockQuery({ path }).queryFn()).locked).toBe(true);
  await client.deleteLockMutation().mutationFn({ path, data: {} });

  expect((await client.getTypeQuery({ contentPath: 'Document' }).queryFn()).required).toContain(
    'title',
  );
  expect((await client.getQueryStringQuery({}).queryFn()).indexes).toHaveProperty('portal_type');
  expect(await client.getSiteQuery({}).queryFn()).toHaveProperty(['plone.site_title']);
  await client.copyMutation().mutationFn({ path: scene.folder, data: { source: path } });
  await client.deleteContentMutation().mutationFn({ path });
  await expect(client.getContent({ path })).rejects.toMatchObject({ status: 404 });
  expect(titles(await client.getContent({ path: scene.folder }))).toEqual(['Swinging moorings']);
});
