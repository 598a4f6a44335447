import fc from 'fast-check';
import { createIntl } from 'react-intl';
import { walkBlocks } from '../walk';
import { describeType } from './blockTypes';
import { convertBlock } from './convertBlock';
import { forgetEarlierForms } from './earlierForms';
import { routesFrom } from './routes';
import { reshape } from './shapes';
import { fillFromTarget, followTarget } from './target';

const schema = (properties) => ({ fieldsets: [], properties });
const link = { widget: 'object_browser' };
const styles = (properties) => ({ widget: 'object', schema: schema(properties) });
const choice = (...values) => ({ choices: values.map((value) => [value, value]) });
const text = { field: 'value', type: 'slate' };
const blocksConfig = {
  slate: { fieldMappings: { note: { body: text }, box: { 'items/slate/value': text } } },
  note: {
    blockSchema: schema({ body: { widget: 'textarea' }, href: {}, tone: choice('warm', 'cold') }),
    migrations: [({ old, ...data }) => ({ body: old, ...data })],
    fieldMappings: { slate: { value: 'body' }, card: { description: 'body' } },
  },
  card: {
    blockSchema: schema({
      href: link,
      title: {},
      tone: choice('warm'),
      styles: styles({ size: choice('s', 'l'), edge: { type: 'boolean' } }),
    }),
    variations: [{ id: 'plain' }, { id: 'overlay' }],
    fieldMappings: {
      note: { body: 'description' },
      '@default': { '@id': 'href', title: 'title', description: 'description' },
    },
  },
  button: {
    blockSchema: schema({ url: {}, label: {}, styles: styles({ size: choice('s') }) }),
    variations: [{ id: 'plain' }],
    fieldMappings: { '@default': { '@id': 'url', title: 'label' } },
  },
  box: {
    allowedBlocks: ['slate', 'card'],
    fieldMappings: { slate: { value: 'items/*/value' }, row: {} },
  },
  row: { blockSchema: schema({ items: { widget: 'blocks_layout' } }), fieldMappings: { box: {} } },
  hero: {
    blockSchema: schema({ href: link, heading: {}, picture: { ...link, mode: 'image' } }),
    fieldMappings: {
      card: { href: 'href', title: 'heading' },
      '@target': { title: 'heading', image: 'picture' },
    },
  },
  alone: {},
};
let ids = 0;
const context = {
  blocksConfig,
  intl: createIntl({ locale: 'en' }),
  newId: () => `id${(ids += 1)}`,
};
const convert = (data, ...types) => types.reduce((now, to) => convertBlock(now, to, context), data);
const shown = ({ _converted, ...data }) => data;
const p = (...children) => ({ type: 'p', children });
const bold = [p({ text: 'Go ' }, { type: 'strong', children: [{ text: 'now' }] })];
const slate = (value) => ({ '@type': 'slate', value });
const holder = (blocks) => ({ blocks, blocks_layout: { items: Object.keys(blocks) } });
const card = {
  '@type': 'card',
  href: [{ '@id': '/news', title: 'News', '@type': 'Document' }],
  title: 'Read on',
  description: 'All of it',
  variation: 'overlay',
  styles: { size: 's', edge: true },
  extra: 1,
};

test('types are reached by name, through @default and along chains', () => {
  expect(Object.fromEntries(routesFrom('button', blocksConfig))).toEqual({
    card: ['card'],
    note: ['card', 'note'],
    hero: ['card', 'hero'],
    slate: ['card', 'note', 'slate'],
    box: ['card', 'note', 'slate', 'box'],
    row: ['card', 'note', 'slate', 'box', 'row'],
  });
  expect(routesFrom('alone', blocksConfig).size).toBe(0);
  expect(routesFrom('constructor', blocksConfig).size).toBe(0);
  expect(convert(card, 'slate')).toMatchObject({
    value: [p({ text: 'All of it' })],
    plaintext: 'All of it',
  });
});

test('unmapped fields stay, but for those that the new type would misread', () => {
  expect(shown(convert(card, 'button'))).toEqual({
    '@type': 'button',
    url: '/news',
    label: 'Read on',
    description: 'All of it',
    styles: { size: 's' },
    extra: 1,
  });
  expect(shown(convert({ ...card, tone: 'warm' }, 'note'))).toEqual({
    '@type': 'note',
    '@version': 1,
    body: 'All of it',
    title: 'Read on',
    tone: 'warm',
    extra: 1,
  });
  expect(shown(convert({ '@type': 'note', old: 'Hi', href: '/a', tone: 'cold' }, 'card'))).toEqual({
    '@type': 'card',
    description: 'Hi',
  });
  expect(convert({ ...card, variation: 'plain' }, 'button').variation).toBe('plain');
});

test('edits travel back, and what was not edited keeps its richer form', () => {
  const edited = { ...convert(card, 'button'), label: 'More' };
  expect(convert(edited, 'card')).toMatchObject({ ...card, title: 'More' });
  const note = { ...convert(slate(bold), 'note'), tone: 'cold' };
  expect(convert(note, 'slate').value).toEqual(bold);
  expect(convert(note, 'slate', 'note').tone).toBe('cold');
  expect(convert({ ...note, body: 'Stay' }, 'slate').value).toEqual([p({ text: 'Stay' })]);
  expect(forgetEarlierForms(convert(card, 'button'), context)).toEqual({
    '@type': 'button',
    url: '/news',
    label: 'Read on',
    styles: { size: 's' },
    extra: 1,
  });
});

test('regions collapse and expand, and children go only to a container', () => {
  const one = slate([p({ text: 'One' })]);
  const box = { '@type': 'box', ...holder({ a: one, b: card, c: slate(bold) }) };
  const merged = convert(box, 'slate');
  expect(merged.value).toEqual([...one.value, ...bold]);
  expect(walkBlocks(holder({ merged }))).toHaveLength(1);
  expect(convert(merged, 'box')).toEqual(box);
  const rewritten = walkBlocks(convert({ ...merged, value: bold }, 'box'));
  expect(rewritten.map(({ data }) => data)).toMatchObject([slate(bold), card]);
  expect(walkBlocks(convert(one, 'box'))).toMatchObject([{ data: { ...one, plaintext: 'One' } }]);

  const row = { ...convert(box, 'row'), ...holder({ b: card }) };
  expect(convert(box, 'row').blocks).toEqual(box.blocks);
  expect(JSON.stringify(row)).not.toContain('One');
  expect(convert(row, 'box').blocks).toEqual({ b: card });
});

test.each([
  [['a', 'b'], 'string', 'a, b'],
  ['a\n b', 'string', 'a b'],
  [card.href, 'string', '/news'],
  ['https://a.example/x', 'link', [{ '@id': 'https://a.example/x', title: 'a.example/x' }]],
  ['javascript:alert(1)', 'link', []],
  ['/cat', 'image', [{ '@id': '/cat', title: '/cat', image_field: 'image' }]],
  ['a', 'array', ['a']],
  ['<b>', 'html', '<p>&lt;b&gt;</p>'],
  [{ 'content-type': 'text/html', data: '<p>Hi</p>' }, 'textarea', 'Hi'],
])('%j as %s is %j', (value, shape, expected) => {
  expect(reshape({ value }, shape)).toEqual(expected);
});

test('@target fields follow the link until they are edited', () => {
  const hero = describeType({ '@type': 'hero' }, context);
  const edit = (data, change) => followTarget(data, { ...data, ...change }, hero);
  const news = { '@id': '/news', '@type': 'Document', Title: 'News', image_field: 'image' };
  const first = edit({ '@type': 'hero' }, { href: [news] });
  expect(first).toMatchObject({ heading: 'News', picture: [{ '@id': '/news' }] });
  expect(fillFromTarget(first, hero)).toBe(first);
  expect(fillFromTarget({ ...first, heading: 'Stale' }, hero).heading).toBe('News');

  const own = edit(first, { heading: 'Mine' });
  expect(own._customFields).toEqual(['heading']);
  const moved = edit(own, { href: [{ '@id': '/about', '@type': 'Document', title: 'About' }] });
  expect([moved.heading, moved.picture]).toEqual(['Mine', undefined]);
  expect(edit(first, { href: [{ '@id': 'https://a.example', title: 'a' }] }).heading).toBe('News');
  expect(convert(card, 'hero')).toMatchObject({ heading: 'Read on', _customFields: ['heading'] });
});

const values = fc.oneof(
  fc.string(),
  fc.constantFrom(bold, card.href, card.styles, 'warm', 'plain', null, [], 7, true, [null], {}),
);
const names = 'value body href url title label description tone styles variation extra'.split(' ');
const types = fc.constantFrom('slate', 'note', 'card', 'button', 'hero', 'box', 'row');
const blocks = fc
  .tuple(types, fc.dictionary(fc.constantFrom(...names), values, { noNullPrototype: true }))
  .map(([type, data]) => ({ ...data, '@type': type, ...(type === 'note' && { '@version': 1 }) }));

test('converting back restores every field, whatever the block holds', () => {
  fc.assert(
    fc.property(blocks, types, (data, type) => {
      const before = structuredClone(data);
      expect(convert(data, type, data['@type'])).toMatchObject(before);
      expect(data).toEqual(before);
    }),
    { seed: 5, numRuns: 1000 },
  );
});

test('a sound block comes back whole from any tour of other types', () => {
  const sound = fc.constantFrom(card, { ...slate(bold), plaintext: 'Go now' });
  fc.assert(
    fc.property(sound, fc.array(types, { maxLength: 5 }), (data, tour) => {
      expect(convert(data, ...tour, data['@type'])).toMatchObject(data);
    }),
    { seed: 5, numRuns: 500 },
  );
});
