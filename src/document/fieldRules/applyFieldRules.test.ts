import fc from 'fast-check';
import { createIntl } from 'react-intl';
import { applyFieldRules } from './applyFieldRules';

const intl = createIntl({ locale: 'en', messages: { hello: 'Hallo' } });
const schemaOf = (properties, rest = {}) => ({
  fieldsets: [{ id: 'default', fields: Object.keys(properties) }],
  properties,
  ...rest,
});
const fieldsOf = (schema) => schema.fieldsets.flatMap(({ fields }) => fields);
const apply = (properties, fieldRules, data = {}, place = {}) =>
  applyFieldRules({ ...place, data, schema: schemaOf(properties, { fieldRules }) }, intl);

function holds(when, properties, data, place = {}) {
  const { schema, mistakes } = apply(properties, { extra: { when, set: {} } }, data, place);
  return mistakes[0] ?? fieldsOf(schema).includes('extra');
}

const [text, number, list] = [{}, { type: 'integer' }, { type: 'array' }];
const slate = [{ children: [{ text: 'Hi' }, { type: 'strong', children: [{ text: 'gh' }] }] }];

test.each([
  [text, 'a', 'a', 'b'],
  [text, 'a', { isNot: 'b' }, { isNot: 'a' }],
  [text, 'a', { isSet: true }, { isSet: false }],
  [text, '', { isNotSet: true }, { isSet: true }],
  [text, undefined, '', 'a'],
  [text, 'a', { oneOf: ['a', 'b'] }, { notOneOf: ['a'] }],
  [text, 'heron', { contains: 'ero' }, { notContains: 'ero' }],
  [text, 'Heron', { regex: { pattern: '^h', flags: 'i' } }, { regex: '^h' }],
  [text, undefined, { notRegex: '.' }, { contains: 'undef' }],
  [text, { toString: 1 }, { notContains: 'a' }, { regex: '.' }],
  [text, { token: 'de', title: 'Deutsch' }, 'de', 'Deutsch'],
  [{ default: 'a' }, undefined, 'a', { isNotSet: true }],
  [{ widget: 'slate' }, slate, 'High', { contains: 'strong' }],
  [{ widget: 'slate' }, [{ children: [{ text: '' }] }], { isNotSet: true }, { isSet: true }],
  [{ widget: 'richtext' }, { data: '<p>Hi</p>' }, 'Hi', { contains: 'p' }],
  [{ type: 'boolean' }, undefined, false, true],
  [number, 0, { isSet: true, lte: 0 }, { lt: 0 }],
  [number, '3', { gte: 3, lt: 4, oneOf: [3] }, { gte: 3, gt: 3 }],
  [number, undefined, { isNot: 0 }, { lt: 1 }],
  [list, ['a', 'b'], ['b', 'a', 'a'], ['a']],
  [list, ['ab'], { contains: 'ab' }, { contains: 'a' }],
  [list, ['a', 'b'], { containsAny: ['b', 'c'] }, { containsAll: ['b', 'c'] }],
  [list, ['a', 'b'], { notContainsAll: ['b', 'c'] }, { notContainsAny: ['b', 'c'] }],
  [list, undefined, { lt: 1 }, { isSet: true }],
  [{ widget: 'object_list' }, [{ '@type': 'x' }, {}], { gt: 1, contains: 'x' }, { gt: 2 }],
])('for the field %j with %j, %j holds and %j does not', (field, a, yes, no) => {
  expect(holds({ a: yes }, { a: field }, { a })).toBe(true);
  expect(holds({ a: no }, { a: field }, { a })).toBe(false);
});

test("a region is its children's types", () => {
  const blocks = { x: { '@type': 'image' }, y: { '@type': 'slate' }, z: { '@type': 'empty' } };
  const data = { blocks, blocks_layout: { items: ['y'], side: ['x', 'z'] } };
  const properties = { side: { widget: 'blocks_layout' } };
  expect(holds({ side: { is: ['image'], lt: 2 } }, properties, data)).toBe(true);
  expect(holds({ side: { contains: 'slate' } }, properties, data)).toBe(false);
});

test('paths reach into objects, and out to containers and the page', () => {
  const page = { data: { title: 'Page' } };
  const row = { data: {}, schema: schemaOf({ tone: { default: 'warm' } }), index: 2 };
  const place = { index: 0, parent: () => ({ ...row, parent: () => page }) };
  const box = { widget: 'object', schema: schemaOf({ gap: { ...number, default: 4 } }) };
  const when = {
    '../tone': 'warm',
    '../../title': 'Page',
    '/title': 'Page',
    '../../../title': { isNotSet: true },
    'box/gap': { gt: 3 },
    '@index': 0,
    '../@index': { gt: 1 },
  };
  expect(holds(when, { box }, {}, place)).toBe(true);
  expect(holds({ ...when, '../tone': 'cold' }, { box }, {}, place)).toBe(false);
  for (const test of [{ lt: 1 }, { gte: 0 }, { isNot: 0 }, 0])
    expect(holds({ '@index': test }, {}, {})).toBe(false);
});

test.each([
  [false, undefined],
  [{ set: { title: 'B' } }, 'B'],
  [{ when: { on: true }, set: false }, 'A'],
  [{ when: { on: true }, set: false, else: { title: { id: 'hello' } } }, 'Hallo'],
  [[{ when: { on: true }, set: false }], 'A'],
  [[{ when: { on: true }, set: {} }, false], undefined],
  [[{ when: { on: false }, set: { title: 'B' } }, { set: { title: 'C' } }, false], 'B'],
])('the rule %j shows the title %s', (a, title) => {
  const { schema } = apply({ a: { title: 'A' }, on: { type: 'boolean' } }, { a });
  expect(fieldsOf(schema).includes('a') ? schema.properties.a.title : undefined).toBe(title);
});

test('rules change nested schemas, and what is required, but not the original', () => {
  const inner = schemaOf({ gap: {}, pad: {} });
  const { schema } = apply(
    { box: { schema: inner }, rows: { schema: () => inner }, 'x.y': {} },
    {
      'box.gap': false,
      'rows.pad': false,
      'x.y': false,
      'none.a': false,
      'box.pad': { set: { required: true } },
    },
  );
  expect(fieldsOf(schema)).toEqual(['box', 'rows']);
  expect(schema.properties.box.schema).toMatchObject({
    fieldsets: [{ fields: ['pad'] }],
    required: ['pad'],
  });
  expect(fieldsOf(schema.properties.rows.schema({ intl }))).toEqual(['gap']);
  expect(inner).toEqual(schemaOf({ gap: {}, pad: {} }));
});

test.each([
  [
    { when: { on: true, a: { gt: 1 } } },
    /^b: "gt" is not an operator for the string field "a". Use one of is, isNot,/,
  ],
  [{ when: { a: { constructor: 1 } } }, /"constructor" is not an operator/],
  [{ when: { a: { oneOf: 'x' } } }, /"oneOf" on "a" needs a list/],
  [{ when: { a: { regex: '(' } } }, /"regex" on "a" needs a valid pattern/],
  [{ if: {} }, /A rule is false, an object/],
  [{ set: true }, /"set" and "else" must be false/],
])('%j is named and left out, and the other rules apply', (b, message) => {
  const { schema, mistakes } = apply({ a: text, b: text }, { b, a: false });
  expect(mistakes).toEqual([expect.stringMatching(message)]);
  expect(fieldsOf(schema)).toEqual(['b']);
});

test('whatever is stored, a test and its opposite disagree', () => {
  const cases = fc.constantFrom(
    [text, 'contains', 'notContains', 'a'],
    [{ widget: 'slate' }, 'regex', 'notRegex', 'a'],
    [number, 'oneOf', 'notOneOf', [1]],
    [list, 'containsAny', 'notContainsAny', [1, 'a']],
    [{ widget: 'blocks_layout' }, 'is', 'isNot', []],
  );
  const property = fc.property(cases, fc.jsonValue(), ([field, yes, no, operand], a) => {
    const results = [yes, no].map((name) => holds({ a: { [name]: operand } }, { a: field }, { a }));
    expect(results.sort()).toEqual([false, true]);
  });
  fc.assert(property, { seed: 5 });
});
