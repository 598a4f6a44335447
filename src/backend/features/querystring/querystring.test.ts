import fc from 'fast-check';
import { freshSite, type TestSite } from '../../testing/freshSite';

const OP = 'plone.app.querystring.operation.';
const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString();
const day = (days: number) => inDays(days).slice(0, 10);
const pageWith = (block: object) => ({ blocks: { a: block }, blocks_layout: { items: ['a'] } });

let scene: TestSite;
let pastUid: string;

async function find(
  query: Array<[string, string, unknown?]>,
  options = {},
  at = '/box',
  client = scene.admin,
) {
  const rows = query.map(([i, o, v]) => ({ i, o: OP + o, v }));
  const { json } = await client.post(`${at}/@querystring-search`, {
    query: rows,
    sort_on: 'getId',
    ...options,
  });
  return (
    json.items?.map(({ title }: { title: string }) => title.split(' ')[0]).join(' ') ?? json.message
  );
}

beforeAll(async () => {
  scene = await freshSite();
  const { admin, addUser } = scene;
  await admin.add('/', { title: 'Box' });
  const event = (id: string, days: number, more = {}) =>
    admin.add('/box', {
      '@type': 'Event',
      id,
      title: id,
      start: inDays(days),
      end: inDays(days),
      ...more,
    });
  pastUid = (await event('a-past', -10, { subjects: ['x', 'y'], description: 'Crème brûlée' })).UID;
  await event('b-now', 0, { subjects: ['x'] });
  await event('c-soon', 10, { relatedItems: [pastUid] });
  const writer = await addUser('writer', ['Contributor']);
  await writer.add('/box/c-soon', {
    '@type': 'Link',
    id: 'd-link',
    title: 'd-link harbour',
    remoteUrl: 'https://example.org',
  });
});

const cases = (): Array<[string, string, unknown, string]> => [
  ['Creator', 'string.currentUser', '', 'a-past b-now c-soon'],
  ['Creator', 'selection.any', ['writer'], 'd-link'],
  ['portal_type', 'selection.none', ['Event'], 'd-link'],
  ['Subject', 'selection.all', ['x', 'y'], 'a-past'],
  ['Subject', 'selection.none', ['y'], 'b-now c-soon d-link'],
  ['Subject', 'selection.is', 'y', 'a-past'],
  ['Subject', 'list.contains', ['x'], 'a-past b-now'],
  ['Subject', 'selection.any', [], 'a-past b-now c-soon d-link'],
  ['Title', 'string.contains', 'HARB', 'd-link'],
  ['Title', 'string.contains', 'creme', ''],
  ['Description', 'string.contains', 'creme', 'a-past'],
  ['SearchableText', 'string.contains', 'brulee', 'a-past'],
  ['getId', 'string.is', 'b-now', 'b-now'],
  ['getId', 'string.isNot', 'b-now', 'a-past c-soon d-link'],
  ['isFolderish', 'boolean.isTrue', '', 'a-past b-now c-soon'],
  ['isFolderish', 'boolean.isFalse', '', 'd-link'],
  ['getObjPositionInParent', 'int.is', '1', 'b-now'],
  ['getObjPositionInParent', 'int.lessThan', 0, 'a-past d-link'],
  ['getObjPositionInParent', 'int.largerThan', 2, 'c-soon'],
  ['getRawRelatedItems', 'reference.is', pastUid, 'c-soon'],
  ['start', 'date.lessThan', day(-5), 'a-past'],
  ['start', 'date.largerThan', day(5), 'c-soon'],
  ['start', 'date.between', [day(-10), day(0)], 'a-past b-now'],
  ['start', 'date.today', '', 'b-now'],
  ['start', 'date.beforeToday', '', 'a-past b-now'],
  ['start', 'date.afterToday', '', 'c-soon'],
  ['start', 'date.lessThanRelativeDate', '10', 'b-now c-soon'],
  ['start', 'date.largerThanRelativeDate', 10, 'a-past b-now'],
  ['start', 'date.beforeRelativeDate', 5, 'a-past'],
  ['start', 'date.afterRelativeDate', 5, 'c-soon'],
  ['expires', 'date.afterToday', '', 'a-past b-now c-soon d-link'],
  ['path', 'string.absolutePath', '/box::1', 'a-past b-now c-soon'],
  ['path', 'string.absolutePath', `${pastUid}::0`, 'a-past'],
  ['path', 'string.absolutePath', 'no-such-uid', ''],
  ['path', 'string.path', '/box/c-soon', 'c-soon d-link'],
  ['path', 'string.relativePath', '../box/./c-soon::1', 'd-link'],
];

test('each operation finds what it says', async () => {
  for (const [index, operation, value, expected] of cases()) {
    const inBox: Array<[string, string, string]> =
      index === 'path' ? [] : [['path', 'string.relativePath', '.']];
    expect([index, operation, await find([...inBox, [index, operation, value]])]).toEqual([
      index,
      operation,
      expected,
    ]);
  }
});

test('every operation that @querystring lists is tried above, and works on each index that offers it', async () => {
  const { indexes, sortable_indexes } = (await scene.admin.get('/@querystring')).json;
  for (const [index, { operations }] of Object.entries<{ operations: string[] }>(indexes)) {
    for (const o of operations) {
      const tried = cases().find(([, operation]) => OP + operation === o);
      const { status } = await scene.admin.post('/@querystring-search', {
        query: [{ i: index, o, v: tried?.[2] }],
      });
      expect([index, o, Boolean(tried), status]).toEqual([index, o, true, 200]);
    }
  }
  for (const sort_on of Object.keys(sortable_indexes)) {
    expect(await find([['getId', 'string.is', 'b-now']], { sort_on })).toBe('b-now');
  }
});

test('tags and users are offered only to those who may see them', async () => {
  const values = async (client = scene.admin) => {
    const { Subject, Creator } = (await client.get('/@querystring')).json.indexes;
    return [Object.keys(Subject.values), Object.keys(Creator.values)];
  };
  expect(await values()).toEqual([
    ['x', 'y'],
    ['admin', 'writer'],
  ]);
  expect(await values(scene.anonymous)).toEqual([[], []]);
});

test('limit and batches, with numbers as strings', async () => {
  const events: Array<[string, string, unknown]> = [['portal_type', 'selection.any', ['Event']]];
  expect(await find(events, { b_start: '1', b_size: '5', limit: '2' })).toBe('b-now');
  expect(await find(events, { sort_order: true, limit: '', b_size: 2 })).toBe('c-soon b-now');
});

test.each([
  [{}, 'No query supplied'],
  [{ query: [{ i: 'Title' }] }, 'needs an index'],
  [{ query: [{ i: 'Title', o: 'nope' }] }, 'no operation "nope"'],
  [{ query: [{ i: 'nope', o: `${OP}string.is`, v: 'a' }] }, 'no index "nope"'],
  [{ query: [{ i: 'start', o: `${OP}date.lessThan`, v: 'soon' }] }, '"soon" is not a date'],
  [{ query: [{ i: 'getId', o: `${OP}string.is`, v: Array(500).fill('a') }] }, 'at most 200 values'],
])('a bad query is refused with its cause (%#)', async (body, message) => {
  expect(await scene.admin.post('/@querystring-search', body)).toMatchObject({
    status: 400,
    json: { message: expect.stringContaining(message) },
  });
});

test('whatever is typed is words', async () => {
  const syntax = fc.constantFrom(
    '"',
    "'",
    '*',
    '(',
    ')',
    ':',
    '&',
    '|',
    '!',
    '-',
    '^',
    '\\',
    '\0',
    ' ',
    ' NOT ',
    ' NEAR ',
    '%',
    'title:',
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(syntax, { maxLength: 6 }),
      fc.constantFrom('Title', 'SearchableText'),
      async (parts, index) => {
        const hasOtherWords = /\w/.test(parts.join(''));
        expect(await find([[index, 'string.contains', `${parts.join('')} harbour`]])).toBe(
          hasOtherWords ? '' : 'd-link',
        );
      },
    ),
    { seed: 3, numRuns: 60 },
  );
});

test('text is found in tables, HTML, and words that are partly bold', async () => {
  const value = [
    { type: 'p', children: [{ text: 'light' }, { type: 'strong', children: [{ text: 'house' }] }] },
  ];
  await scene.admin.add('/', {
    title: 'Table',
    ...pageWith({ '@type': 'slateTable', table: { rows: [{ cells: [{ value }] }] } }),
  });
  await scene.admin.add('/', {
    title: 'Markup',
    ...pageWith({ '@type': 'html', html: '<blockquote>灯台 lighthouse</blockquote>' }),
  });
  expect(await find([['SearchableText', 'string.contains', 'lighthouse']])).toBe('Markup Table');
  expect(await find([['SearchableText', 'string.contains', '灯台']])).toBe('Markup');
  expect(await find([['SearchableText', 'string.contains', 'blockquote']])).toBe('');
});

test('a summary shows a linked preview picture only to those who may view it', async () => {
  const { admin, anonymous } = scene;
  const data = btoa('<svg xmlns="http://www.w3.org/2000/svg" width="4" height="2"/>');
  const image = { data, encoding: 'base64', filename: 'p.svg', 'content-type': 'image/svg+xml' };
  const { UID } = await admin.add('/box', { '@type': 'Image', image });
  await admin.add('/', { title: 'Pictured', preview_image_link: UID });
  await admin.post('/pictured/@workflow/publish');
  expect((await admin.get('/pictured/@search')).json.items[0]).toMatchObject({
    image_field: 'preview_image_link',
    image_scales: { preview_image_link: [{ base_path: '/box/p.svg', width: 4 }] },
  });
  expect((await anonymous.get('/pictured/@search')).json.items[0].image_scales).toBeNull();
});
