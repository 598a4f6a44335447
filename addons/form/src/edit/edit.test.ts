import { BUILT_IN_TYPES } from '../model/fieldTypes';
import { readForm } from '../model/readForm';
import type { Stored } from '../model/types';
import { columnsOf } from './answers/columnsOf';
import {
  addField,
  changeType,
  duplicateField,
  moveField,
  newFieldId,
  removeField,
} from './stored/fieldChanges';
import { withFieldValue } from './stored/fieldValues';
import { possibleSources } from './stored/references';
import { settingsOf, withSetting } from './stored/settings';
import { warningsOf } from './warningsOf';

const fieldsOf = (block: Stored) => readForm(block).fields;
const field = (block: Stored, id: string) => fieldsOf(block).find((one) => one.id === id)!;
const ids = (block: Stored) => fieldsOf(block).map(({ id }) => id);
const set = (block: Stored, id: string, name: string, value: unknown) =>
  withFieldValue(block, field(block, id), name, value);

describe.each(['form', 'schemaForm'])('a %s', (kind) => {
  const empty = { '@type': kind, foreign: 1 };
  const topic = addField(empty, '1', { type: 'select', label: 'Topic', choices: ['A', 'B'] });
  const both = addField(topic, '2', {
    type: 'text',
    label: 'Why',
    required: true,
    stored: { odd: 2 },
  });
  const condition = {
    field_id: field(both, '1').name,
    condition: 'is_equal_to',
    value_condition: 'B',
  };
  const block = set(both, '2', 'visibility_conditions', [condition]);

  test('takes every type, added or changed to, in its own format', () => {
    for (const { id: type } of BUILT_IN_TYPES) {
      const id = newFieldId(block);
      const added = addField(block, id, { type, label: 'New' });
      expect(field(added, id).type).toBe(type);
      expect(Object.keys(added)).toEqual([
        '@type',
        'foreign',
        kind === 'form' ? 'subblocks' : 'schema',
      ]);
      expect(field(changeType(block, field(block, '2'), type, ['X']), '2')).toMatchObject({
        type,
        required: !['hidden', 'static'].includes(type),
        stored: { odd: 2 },
      });
    }
  });

  test('keeps choices through another type', () => {
    const text = changeType(block, field(block, '1'), 'text', []);
    const back = changeType(text, field(text, '1'), 'radio', ['X']);
    expect(field(back, '1').choices).toEqual(field(block, '1').choices);
  });

  test('duplicates, moves and removes, with the conditions on what is removed', () => {
    const copied = duplicateField(block, field(block, '2'), '3', 'Again');
    expect(field(copied, '3')).toMatchObject({ required: true, conditions: [{ field: '1' }] });
    expect(ids(duplicateField(block, field(block, '1'), '3', 'Again'))).toEqual(['1', '3', '2']);
    expect(ids(moveField(copied, 0, 2))).toEqual(['2', '3', '1']);
    expect(ids(moveField(copied, 2, 0))).toEqual(['3', '1', '2']);
    expect(removeField(copied, '3')).toEqual(block);
    expect(field(removeField(block, '1'), '2').stored.visibility_conditions).toEqual([]);
  });

  test('keeps a condition through a renaming, and offers no circle', () => {
    const renamed = set(block, '1', 'label', 'Subject');
    expect(field(renamed, '2').stored.visibility_conditions).toEqual([
      { ...condition, field_id: kind === 'form' ? 'subject_1' : '1' },
    ]);
    const fields = fieldsOf(renamed);
    expect(fields.map((one) => possibleSources(one, fields).length)).toEqual([0, 1]);
  });

  test('warns of what will not work', () => {
    const codes = (data: Stored, site = {}) =>
      warningsOf(data, fieldsOf(data), site).map(({ code }) => code);
    const sending = withSetting(block, 'send', true);
    const mail = { has_mail_server: false, site_address: null };
    expect(codes(block)).toEqual(['goesNowhere']);
    expect(codes({ ...block, store: true }, { mail })).toEqual([]);
    expect(codes(sending, { mail })).toEqual(['noServer', 'noRecipient']);
    expect(codes(withSetting(sending, 'recipients', 'A <a@example.org>; b, ${1}'))).toEqual([
      'badAddress',
    ]);
    expect(codes(withSetting(sending, 'acknowledge', true))).toEqual(['noAddressField']);
    expect(codes({ ...sending, captcha: 'hcaptcha' }, { captchas: [] })).toEqual(['captchaOff']);
    expect(codes(set(sending, '1', 'choices', []))).toEqual(['noChoices', 'lostChoice']);
  });
});

test('a renaming reaches templates, and preset or malformed fields stay', () => {
  const block = {
    '@type': 'form',
    default_subject: 'From ${name_1}',
    mail_header: { data: '<p>${name_1}</p>', encoding: 'utf8' },
    static_fields: [{ field_id: 'title', label: 'Title' }],
    subblocks: [null, { id: '1', label: 'Name' }],
  };
  expect(set(block, '1', 'label', 'Who')).toEqual({
    ...block,
    default_subject: 'From ${who_1}',
    mail_header: { data: '<p>${who_1}</p>', encoding: 'utf8' },
    subblocks: [null, { id: '1', label: 'Who' }],
  });
  expect([removeField(block, 'title'), moveField(block, 1, 0)]).toEqual([block, block]);
});

test('a schemaForm keeps its fieldsets, and the values of its choices', () => {
  const choices = [
    ['n', 'North'],
    ['s', 'South'],
  ];
  const fieldsets = [
    { id: 'one', fields: ['a', 'b'] },
    { id: 'two', fields: ['c'] },
  ];
  const block = {
    '@type': 'schemaForm',
    schema: { fieldsets, properties: { a: { choices }, b: {}, c: {} } },
  };
  expect(moveField(block, 0, 2).schema).toMatchObject({
    fieldsets: [
      { id: 'one', fields: ['b'] },
      { id: 'two', fields: ['c', 'a'] },
    ],
  });
  const values = (labels: string[]) => field(set(block, 'a', 'choices', labels), 'a').stored.values;
  expect(values(['Northern', 'South'])).toEqual(['n', 's']);
  expect(values(['South', 'East', 'North'])).toEqual(['s', 'East', 'n']);
});

test('settings go to the keys of the kind of block', () => {
  const settings = {
    send: true,
    acknowledge: true,
    recipients: 'a@example.org',
    keepDays: 30,
    thanks: 'Hi',
  };
  const stored = (kind: string) =>
    Object.entries(settings).reduce<Stored>((block, entry) => withSetting(block, ...entry), {
      '@type': kind,
    });
  expect(stored('form')).toEqual({
    '@type': 'form',
    send: ['recipient', 'acknowledgement'],
    default_to: 'a@example.org',
    remove_data_after_days: 30,
    send_message: 'Hi',
  });
  expect(stored('schemaForm')).toEqual({
    '@type': 'schemaForm',
    send: true,
    send_confirmation: true,
    recipients: 'a@example.org',
    data_wipe: 30,
    thankyou: 'Hi',
  });
  for (const kind of ['form', 'schemaForm'])
    expect(settingsOf(stored(kind))).toMatchObject(settings);
  expect(withSetting(stored('form'), 'keepDays', undefined).remove_data_after_days).toBe(-1);
});

test("Plone's answers get the form's columns, then those of removed fields", () => {
  const block = { '@type': 'form', 1: 'Who', subblocks: [{ id: '1', label: 'Name' }] };
  const cell = (label: string) => ({ label, value: '' });
  const item = {
    id: 7,
    __expired: false,
    date: cell('date'),
    block_id: cell('block_id'),
    0: cell('Old'),
  };
  expect(columnsOf({ items: [item] }, block, fieldsOf(block)).map(({ label }) => label)).toEqual([
    'Who',
    'Old',
  ]);
});
