import fc from 'fast-check';
import { BASE } from '../../testing/client';
import { freshSite, type TestSite } from '../../testing/freshSite';

let site: TestSite;
beforeAll(async () => {
  site = await freshSite();
  const { admin } = site;
  const grid = {
    '@type': 'gridBlock',
    blocks: { t: { '@type': 'slate', plaintext: 'Café with salt & pepper 東京都' } },
    blocks_layout: { items: ['t'] },
  };
  await admin.add('/', {
    title: 'Menu',
    subjects: ['food'],
    blocks: { grid },
    blocks_layout: { items: ['grid'] },
  });
  await admin.add('/menu', { title: 'Part 10', subjects: ['food', 'tea'] });
  await admin.add('/menu', { title: 'Part 2', '@type': 'News Item' });
  await admin.add('/menu', { title: 'Cafe later', effective: '2999-01-01' });
  await admin.post('/menu/@workflow/publish', { include_children: true });
  await admin.add('/', { title: 'Cafe draft' });
});

test.each([
  ['SearchableText=CAFE', ['Menu']],
  [`SearchableText=${encodeURIComponent('salt & pep*')}`, ['Menu']],
  [`SearchableText=${encodeURIComponent('東京')}`, ['Menu']],
  ['SearchableText=salt+OR+nothing', []],
  ['portal_type:list=News+Item', ['Part 2']],
  ['path.query=/menu&path.depth=1&sort_on=sortable_title', ['Part 2', 'Part 10']],
  ['path=/menu&sort_on=sortable_title&sort_order=descending&sort_limit=2', ['Part 10', 'Part 2']],
  ['Subject=food&Subject=tea&Subject.operator=and', ['Part 10']],
  ['effective.query=2998-01-01&effective.range=min', []],
])('a visitor’s search for %s', async (query, titles) => {
  expect(await site.anonymous.titles(`/@search?${query}`)).toEqual(titles);
});

test('an editor also finds drafts and future pages, with title matches first', async () => {
  const titles = await site.admin.titles('/@search?SearchableText=cafe');
  expect([titles.length, titles.at(-1)]).toEqual([3, 'Menu']);
});

test('totals and batches count only what is listed', async () => {
  const { json } = await site.anonymous.get('/menu/@search?b_size=2&metadata_fields=Subject');
  expect(json).toMatchObject({ items_total: 3, items: [{ Subject: ['food'] }, {}] });
  expect(json.batching.next).toBe(
    `${BASE}/menu/@search?b_start=2&b_size=2&metadata_fields=Subject`,
  );
  expect(await site.anonymous.titles(json.batching.next)).toEqual(['Part 2']);
});

test('no parameter makes the search fail', async () => {
  const name = fc.constantFrom(
    'SearchableText',
    'path',
    'path.depth',
    'sort_on',
    'b_size',
    'b_start',
    'created',
    'Subject',
    'is_folderish',
    'getObjPositionInParent',
  );
  const value = fc.oneof(fc.string(), fc.string({ unit: 'grapheme' }), fc.integer().map(String));
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(name, value), { maxLength: 3 }), async (pairs) => {
      expect([200, 400]).toContain(
        (await site.anonymous.get(`/@search?${new URLSearchParams(pairs)}`)).status,
      );
    }),
    { seed: 1, numRuns: 200 },
  );
});
