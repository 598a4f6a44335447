import { blocksFrom, paragraph } from '../support/api';
import { expect, OP, test, titles } from './scene';
import type { Scene } from './scene';

async function fill({ add, folder }: Scene) {
  const nested = { '@type': 'gridBlock', ...blocksFrom([paragraph('A café by the lighthouse')]) };
  const alpha = await add(folder, 'Alpha', {
    blocks: [nested],
    subjects: ['sea', 'food'],
    publish: true,
  });
  await add(alpha.path, 'Beta', { '@type': 'News Item', subjects: ['sea'], publish: true });
  await add(folder, 'Gamma', {
    '@type': 'Event',
    start: '2090-05-01T10:00:00Z',
    end: '2090-05-01T12:00:00Z',
    publish: true,
  });
  await add(folder, 'Hidden lighthouse');
}

test.describe('search @plone', () => {
  test('@search', async ({ scene }) => {
    const { admin, anonymous, folder } = scene;
    await fill(scene);
    const find = async (query: string, client = anonymous) =>
      titles(await client.read(`${folder}/@search?sort_on=sortable_title&${query}`));
    expect(await find('SearchableText=LIGHTHOUSE')).toEqual(['Alpha']);
    expect(await find('SearchableText=light*', admin)).toEqual(['Alpha', 'Hidden lighthouse']);
    expect(await find('SearchableText=cafe')).toEqual(['Alpha']);
    expect(await find('path.depth=1&sort_order=descending')).toEqual(['Gamma', 'Alpha']);
    expect(await find('portal_type=Event&portal_type=News+Item')).toEqual(['Beta', 'Gamma']);
    expect((await anonymous.read(`${folder}/@search?b_size=1`)).items_total).toBe(4);
    const { items } = await anonymous.read(
      `${folder}/@search?portal_type=News+Item&metadata_fields=Subject&metadata_fields=UID`,
    );
    expect(items).toMatchObject([
      { Subject: ['sea'], UID: expect.any(String), review_state: 'published' },
    ]);
  });

  test('@querystring-search, by POST and GET', async ({ scene }) => {
    const { anonymous, folder } = scene;
    await fill(scene);
    const cases: Array<[string, string, unknown, string[]]> = [
      ['portal_type', 'selection.any', ['Event', 'News Item'], ['Beta', 'Gamma']],
      ['Subject', 'selection.all', ['sea', 'food'], ['Alpha']],
      ['Subject', 'selection.any', ['sea'], ['Alpha', 'Beta']],
      ['Title', 'string.contains', 'gamma', ['Gamma']],
      ['SearchableText', 'string.contains', 'lighthouse', ['Alpha']],
      ['start', 'date.afterToday', '', ['Gamma']],
      ['start', 'date.between', ['2090-04-01', '2090-06-01'], ['Gamma']],
      ['start', 'date.lessThan', '2090-01-01', []],
    ];
    for (const [i, operation, v, expected] of cases) {
      const here = { i: 'path', o: `${OP}string.absolutePath`, v: folder };
      const body = { query: [here, { i, o: OP + operation, v }], sort_on: 'sortable_title' };
      const posted = await anonymous.send('POST', '/@querystring-search', body);
      const got = await anonymous.read(
        `/@querystring-search?query=${encodeURIComponent(JSON.stringify(body))}`,
      );
      expect([titles(posted.json), titles(got)], `${i} ${operation}`).toEqual([expected, expected]);
    }

    const query = [{ i: 'path', o: `${OP}string.relativePath`, v: '.::1' }];
    const body = { query, sort_on: 'sortable_title', sort_order: 'descending', b_size: 1 };
    const { json } = await anonymous.send('POST', `${folder}/@querystring-search`, body);
    expect([titles(json), json.items_total]).toEqual([['Gamma'], 2]);
  });
});
