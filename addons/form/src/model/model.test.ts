import fc from 'fast-check';
import { holds } from './conditions';
import { errorText } from './errorMessages';
import { BUILT_IN_TYPES } from './fieldTypes';
import { readForm } from './readForm';
import { fillTemplate } from './templates';
import { OPERATORS } from './types';
import { validate } from './validate';
import { readBody, readRefusal, writeBody, writeRefusal } from './wire';

const formOf = (subblocks, more = {}) => readForm({ '@type': 'form', subblocks, ...more });
const file = (bytes, filename = 'a.txt') => ({
  filename,
  'content-type': 'text/plain',
  encoding: 'base64',
  data: Buffer.alloc(bytes, 1).toString('base64'),
});

test.each([
  ['text', ' a\u0000b ', 'ab'],
  ['text', '   ', { code: 'required' }],
  ['text', { a: 1 }, { code: 'invalid' }],
  ['text', 'a'.repeat(2001), { code: 'tooLong' }],
  ['textarea', 'a\r\nb', 'a\nb'],
  ['number', 0, '0'],
  ['number', '-3.5', '-3.5'],
  ['number', '0x10', { code: 'number' }],
  ['number', '1e999', { code: 'number' }],
  ['date', '2024-02-29', '2024-02-29'],
  ['date', '2023-02-29', { code: 'date' }],
  ['date', '2023-13-01', { code: 'date' }],
  ['time', '24:00', { code: 'time' }],
  ['datetime', '2024-02-29T10:00:00.000Z', '2024-02-29T10:00:00.000Z'],
  ['from', "o'neil+x@münchen.example", "o'neil+x@münchen.example"],
  ['from', 'a@example.org,b@example.org', { code: 'email' }],
  ['from', 'a@example.org\nBcc: b', { code: 'email' }],
  ['select', 'Cake', { code: 'choice' }],
  ['multiple_choice', ['Tea', 'Tea'], ['Tea']],
  ['multiple_choice', [], { code: 'required' }],
  ['checkbox', false, { code: 'required' }],
  ['checkbox', true, true],
  ['attachment', file(2, 'C:\\x\\a.txt'), file(2)],
  ['attachment', file(0), { code: 'file' }],
  ['attachment', { ...file(2), data: 'a=b=' }, { code: 'file' }],
  ['hidden', 'chosen by the sender', 'stored'],
])('case %#: a required %s', (field_type, given, expected) => {
  const field = { id: 'a', field_type, required: true, input_values: ['Tea'], value: 'stored' };
  const { answers, errors } = validate(formOf([field]), { a: given, unknown: 'x' });
  if (expected.code) expect(errors).toMatchObject([{ ...expected, field: 'a' }]);
  else expect({ answers, errors }).toEqual({ answers: { a: expected }, errors: [] });
});

test('the limit on attachments is for all of them together, to the byte', () => {
  const fields = ['a', 'b'].map((id) => ({ id, field_type: 'attachment' }));
  const form = formOf(fields, { attachments_limit: '1' });
  const errorsWith = (bytes) => validate(form, { a: file(2 ** 20 - 5), b: file(bytes) }).errors;
  expect(errorsWith(5)).toEqual([]);
  expect(errorsWith(6)).toEqual([{ field: 'b', code: 'filesTooLarge', values: { limit: 1 } }]);
});

test.each([
  ['is_empty', '', undefined, true],
  ['is_not_equal_to', 'a', undefined, false],
  ['not_contains', 'a', undefined, false],
  ['is_equal_to', 'b', ['a', 'b'], true],
  ['is_equal_to', 'true', true, true],
  ['contains', 'TE', 'Latte', true],
  ['greater_than', '9', '10', true],
  ['less_or_equal', '9', 'many', false],
  ['less_than', '2026-02-01', '2026-01-31', true],
])('%s %j of %j is %j', (operator, value, answer, expected) => {
  expect(holds({ field: 'a', operator, value }, answer)).toBe(expected);
});

test('a field that does not show is dropped, and empty to those that depend on it', () => {
  const after = (field_id) => [{ field_id, condition: 'is_not_empty' }];
  const form = formOf([
    { id: '1', label: 'Renamed' },
    { id: '2', label: 'Your tea', visibility_conditions: after('old_label_1') },
    { id: '3', required: true, visibility_conditions: after('your_tea_2') },
  ]);
  expect(validate(form, { 2: 'x' })).toMatchObject({ answers: {}, errors: [] });
  expect(validate(form, { 1: 'x', 2: 'x' }).errors).toEqual([{ field: '3', code: 'required' }]);
});

test('templates take names and ids, and an answer is no template', () => {
  const form = formOf([{ id: '7', label: 'Größe' }]);
  expect(fillTemplate('${gr__e_7}|${7}|${gone}', form, { 7: '${7}$&' })).toBe('${7}$&|${7}$&|');
});

test("refusals are read from Quoin's codes and from Plone's prose", () => {
  const form = formOf([{ id: 'a', label: 'Town' }]);
  const refusal = writeRefusal(form, [{ field: 'a', code: 'tooLong', values: { limit: 3 } }]);
  expect(refusal.message).toBe('Town: Use at most 3 characters.');
  const read = (status, body) =>
    readRefusal(form, status, body).map((error) => [error.field, errorText(form, error)]);
  expect(read(400, refusal)).toEqual([['a', 'Use at most 3 characters.']]);
  expect(read(400, { message: '[{"field":"a","message":"No"}]' })).toEqual([['a', 'No']]);
  expect(read(400, { message: 'No sender.' })).toEqual([[undefined, 'No sender.']]);
  expect(read(502, '<html>')).toEqual([[undefined, expect.stringContaining('still here')]]);
});

const ids = ['a', 'b', 'c', 'constructor', 'e'];
const condition = fc.record({
  field_id: fc.constantFrom(...ids, 'gone'),
  condition: fc.constantFrom(...OPERATORS),
  value_condition: fc.constantFrom('Tea', '5', ''),
});
const field = fc.record({
  type: fc.constantFrom(...BUILT_IN_TYPES),
  required: fc.boolean(),
  visibility_conditions: fc.array(condition, { maxLength: 2 }),
});
const bothForms = fc.array(field, { minLength: 1, maxLength: ids.length }).map((list) => {
  const fields = list.map((one, index) => ({ ...one, id: ids[index] }));
  const choices = ['Tea', '5'];
  const properties = fields.map((one) => [
    one.id,
    { ...one, factory: one.type.schemaForm, values: choices, default: 'Tea' },
  ]);
  const schema = {
    fieldsets: [{ fields: fields.map(({ id }) => id) }],
    properties: Object.fromEntries(properties),
    required: fields.filter((one) => one.required).map(({ id }) => id),
  };
  const subblocks = fields.map((one) => ({
    ...one,
    field_type: one.type.form,
    input_values: choices,
    value: 'Tea',
    queryParameterName: 'p',
  }));
  return [formOf(subblocks), readForm({ '@type': 'schemaForm', schema })];
});
const likely = ['Tea', '5', '12', 'a@example.org', '2026-01-31', '10:30', ['Tea'], true, file(3)];
const given = fc.dictionary(
  fc.constantFrom(...ids, 'unknown'),
  fc.oneof({ arbitrary: fc.constantFrom(...likely), weight: 4 }, fc.jsonValue({ maxDepth: 1 })),
);
const runs = { seed: 8, numRuns: 300 };

test('both stored forms of the same fields judge alike', () => {
  const property = fc.property(bothForms, given, (forms, values) => {
    const [one, other] = forms.map((form) => validate(form, values));
    expect([one.answers, one.errors]).toEqual([other.answers, other.errors]);
  });
  fc.assert(property, runs);
});

test('what the browser accepts, the server accepts with the same answers', () => {
  const property = fc.property(bothForms, given, (forms, values) => {
    for (const form of forms) {
      const { answers, errors } = validate(form, values);
      fc.pre(errors.length === 0);
      const body = JSON.parse(JSON.stringify(writeBody(form, 'f', { answers, codes: {} })));
      const again = validate(form, readBody(form, body).given);
      expect([again.answers, again.errors]).toEqual([answers, []]);
    }
  });
  fc.assert(property, runs);
});

test('no stored block and no body makes it throw', () => {
  const junk = fc.jsonValue({ maxDepth: 2 });
  const shaped = (keys, value = junk) => fc.dictionary(fc.constantFrom(...keys), value);
  const keys = ['id', 'label', 'field_type', 'value', 'input_values', 'visibility_conditions'];
  const list = fc.oneof(junk, fc.array(shaped([...keys, 'field_id']), { maxLength: 3 }));
  const block = shaped(['subblocks', 'schema', 'captcha', 'forward_user_to', 'thankyou'], list);
  const body = shaped(['data', 'attachments', 'captcha'], list);
  const property = fc.property(fc.constantFrom('form', 'schemaForm'), block, body, (type, a, b) => {
    const form = readForm({ ...a, '@type': type });
    const { answers } = validate(form, readBody(form, b).given);
    expect(form.fields.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.keys(answers)));
  });
  fc.assert(property, runs);
});
