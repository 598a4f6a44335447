import fc from 'fast-check';
import { createIntl } from 'react-intl';
import { errorsByField, errorsFromReply, findProblems } from './validate';

const intl = createIntl({ locale: 'en' });
const check = (field, value, { name = 'a', required = false } = {}) =>
  errorsByField(
    findProblems({
      intl,
      formData: { [name]: value },
      schema: {
        fieldsets: [{ id: 'default', fields: [name] }],
        properties: { [name]: field },
        required: required ? [name] : [],
      },
    }),
  );
const refusal = (message) => errorsFromReply({ response: { status: 400, body: { message } } });

test.each([[undefined], [null], [''], ['  '], [[]]])('%j is missing', (value) => {
  expect(check({}, value, { required: true })).toEqual({ a: ['Required input is missing.'] });
  expect(check({ minLength: 3 }, value)).toEqual({});
});

test('objects and lists of them are checked at any depth, each item by its own schema', () => {
  const form = (properties, required = []) => ({
    fieldsets: [{ id: 'default', fields: Object.keys(properties) }],
    properties,
    required,
  });
  const link = {
    title: 'Link',
    widget: 'object',
    schema: () => form({ href: { title: 'Target' }, rel: { default: 'x' } }, ['href', 'rel']),
  };
  const schemaExtender = (schema, item) => (item.linked ? form({ link }) : schema);
  const slides = { widget: 'object_list', schema: form({}), schemaExtender };
  expect(check(slides, [{}, { linked: true }, { linked: true, link: { href: '/' } }])).toEqual({
    a: ['#2 › Link › Target: Required input is missing.'],
  });
});

test('zero, an untouched checkbox and a hidden field are not missing', () => {
  expect(check({ type: 'number' }, 0, { required: true })).toEqual({});
  expect(check({ type: 'boolean' }, undefined, { required: true })).toEqual({});
  expect(check({ mode: 'hidden' }, undefined, { required: true })).toEqual({});
});

test.each([
  [{ minLength: 2 }, 'ab', 'a', 'Use at least 2 characters.'],
  [{ maxLength: 2 }, '🙂🙂', 'abc', 'Use at most 2 characters.'],
  [{ minimum: 0 }, 0, -1, 'Enter 0 or more.'],
  [{ maximum: 5 }, 5, 6, 'Enter 5 or less.'],
  [{ type: 'integer' }, 2, 2.5, 'Enter a whole number.'],
  [{ maxItems: 1 }, ['a'], ['a', 'b'], 'Choose at most 1.'],
  [{ widget: 'email' }, 'a@b.example', 'a b', 'Enter an email address'],
  [{ widget: 'url' }, '/news', 'javascript:void 0', 'Enter a web address'],
])('%j accepts %j and refuses %j', (field, good, bad, message) => {
  expect(check(field, good)).toEqual({});
  expect(check(field, bad)).toEqual({ a: [expect.stringContaining(message)] });
});

test('a short name is one path segment', () => {
  expect(check({}, 'città 2.png', { name: 'id' })).toEqual({});
  expect(check({}, 'a/b', { name: 'id' }).id).toHaveLength(1);
});

test("reads problems in Python's notation", () => {
  const message = String.raw`[{'message': "It's {wrong}: no", 'field': 'id', 'error': Bad('x', {'message': 'inner'})}, {'field': 'id', 'message': 'a\xa0\'b\' "c"'}, {'error': 'ValidationError', 'message': 'Too late.', 'field': None}]`;
  expect(refusal(message)).toEqual({
    id: ["It's {wrong}: no", `a\u00a0'b' "c"`],
    '': ['Too late.'],
  });
});

test('reads problems in JSON, as text or as a list', () => {
  const problems = [{ field: 'title', message: 'Fehlt.' }];
  expect(refusal(problems)).toEqual({ title: ['Fehlt.'] });
  expect(refusal(JSON.stringify(problems))).toEqual({ title: ['Fehlt.'] });
});

test('other failures name no field', () => {
  expect(refusal('Not allowed')).toEqual({});
  expect(errorsFromReply(new Error('offline'))).toEqual({});
});

test('a message cut off anywhere gives only whole problems', () => {
  const message = `[{'field': 'id', 'message': 'It is taken.'}]`;
  fc.assert(
    fc.property(fc.nat(message.length), (length) => {
      expect([{}, { id: ['It is taken.'] }]).toContainEqual(refusal(message.slice(0, length)));
    }),
    { seed: 1 },
  );
});
