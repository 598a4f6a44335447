/** @jest-environment jsdom */
import { screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createIntl } from 'react-intl';
import {
  addExtensionFieldToSchema,
  addStyling,
  composeSchema,
} from '../../document/extensions/enhancers';
import { config } from '../../registry/config';
import { renderForm, schemaOf, setUpWidgets } from '../testing/renderForm';
import { BlockDataForm } from './BlockDataForm';
import { scopeAround } from './blockScope';
import { findProblems } from './validate';

setUpWidgets();
const intl = createIntl({ locale: 'en' });
const labels = () => [...document.querySelectorAll('label')].map((label) => label.textContent);
const press = (name) => userEvent.click(screen.getByRole('button', { name }));

test("a container's own configuration brings an extension, whose item brings fields and defaults", async () => {
  const addShade = (args) => {
    const styles = addStyling(args).properties.styles.schema;
    styles.fieldsets[0].fields.push('shade');
    styles.properties.shade = { title: 'Shade', default: 'dark' };
    return args.schema;
  };
  const items = [
    { id: 'flat', title: 'Flat', isDefault: true },
    { id: 'over', title: { id: 'x', defaultMessage: 'Over' }, schemaEnhancer: addShade },
  ];
  const insertFieldToOrder = (schema, name) => schema.fieldsets[0].fields.splice(1, 0, name);
  const addLook = (args) =>
    addExtensionFieldToSchema({ ...args, name: 'look', title: 'Look', items, insertFieldToOrder });
  const schemaEnhancer = composeSchema({ fieldRules: { b: false } }, undefined, addLook);
  const variations = [
    { id: 'plain', title: 'Plain', isDefault: true },
    { id: 'card', title: 'Card', schemaEnhancer },
  ];
  config.blocks.blocksConfig.box = {};
  const form = renderForm({
    Form: BlockDataForm,
    blocksConfig: { box: { variations, extensions: { look: { items } } } },
    schema: schemaOf({ a: { title: 'A' }, b: { title: 'B' }, c: { title: 'C' } }),
    block: 'k',
    formData: { '@type': 'box' },
  });
  expect(labels()).toEqual(['Variation', 'A', 'B', 'C']);
  await userEvent.selectOptions(screen.getByLabelText('Variation'), 'Card');
  expect(labels()).toEqual(['Variation', 'A', 'Look', 'C']);
  expect(form.data).toEqual({ '@type': 'box', variation: 'card', look: 'flat' });
  await userEvent.selectOptions(screen.getByLabelText('Look'), 'Over');
  expect(form.data.styles).toEqual({ shade: 'dark' });
  await userEvent.selectOptions(screen.getByLabelText('Variation'), 'Plain');
  expect(screen.queryByRole('button', { name: 'Styling' })).toBeNull();
});

test('a wrong rule is shown, and the form still works', async () => {
  const fieldRules = { a: { when: { a: { gt: 1 } }, else: false } };
  const form = renderForm({ schema: schemaOf({ a: { title: 'A' } }, { fieldRules }) });
  expect(screen.getByRole('alert').textContent).toContain('"gt" is not an operator');
  await userEvent.type(screen.getByLabelText('A'), 'Hi');
  expect(form.data).toEqual({ a: 'Hi' });
});

test('a hidden field is not required, in lists too', () => {
  const fieldRules = { to: { when: { '@index': { gt: 0 }, '../strict': true }, else: false } };
  const item = schemaOf({ to: {} }, { required: ['to'], fieldRules });
  const schema = schemaOf({
    strict: { type: 'boolean' },
    legs: { widget: 'object_list', schema: item },
  });
  const paths = (strict) =>
    findProblems({ schema, intl, formData: { strict, legs: [{}, {}] } }).map(({ path }) => path);
  expect(paths(false)).toEqual([]);
  expect(paths(true)).toEqual([['legs', 1, 'to']]);
});

test("the scope around a block is its container, with that one's own schema, and then the page", () => {
  const holding = (id, data) => ({ blocks: { [id]: data }, blocks_layout: { items: [id] } });
  const blockSchema = schemaOf({ tone: {} });
  config.blocks.blocksConfig.outer = { blocksConfig: { inner: { blockSchema } } };
  const inner = { '@type': 'inner', ...holding('c', { '@type': 'leaf' }) };
  const page = holding('a', { '@type': 'outer', ...holding('b', inner) });
  expect(scopeAround(page, 'c', intl)).toMatchObject({ data: inner, schema: blockSchema });
  expect(scopeAround(page, 'c', intl).parent().parent().data).toBe(page);
});

describe('typed lists', () => {
  const allowedBlocks = ['cell', 'head'];
  beforeEach(() => {
    config.blocks.blocksConfig.cell = {
      id: 'cell',
      title: 'Cell',
      blockSchema: schemaOf({ text: { title: 'Text' } }),
    };
    config.blocks.blocksConfig.head = {
      id: 'head',
      title: 'Head',
      blockSchema: schemaOf({ label: { title: 'Label' } }),
      fieldMappings: { cell: { text: 'label' } },
    };
  });
  const cell = (text) => ({ '@id': text, '@type': 'cell', text });

  test('an item is converted when its type is chosen', async () => {
    const schema = schemaOf({ cells: { widget: 'object_list', allowedBlocks } });
    const form = renderForm({ schema, block: 'k', formData: { cells: [cell('One')] } });
    await press('One');
    await userEvent.selectOptions(screen.getByLabelText('Type'), 'Head');
    expect(screen.getByLabelText('Label').value).toBe('One');
    expect(form.data.cells).toMatchObject([{ '@id': 'One', '@type': 'head' }]);
  });

  test('a typeRule follows the position of a row and a field of the block', async () => {
    const typeRule = [
      { when: { '../@index': 0, '../../header': true }, set: 'head' },
      { set: 'cell' },
    ];
    const row = schemaOf({ cells: { widget: 'object_list', allowedBlocks, typeRule } });
    const schema = schemaOf({
      header: { title: 'Header', type: 'boolean' },
      rows: { widget: 'object_list', schema: row },
    });
    const rows = ['a', 'b'].map((id) => ({ '@id': id, title: id, cells: [cell(id)] }));
    const form = renderForm({ schema, block: 'k', formData: { rows } });
    const cells = () => form.data.rows.map(({ cells }) => cells[0]);
    expect(form.changes).toBe(0);
    await userEvent.click(screen.getByLabelText('Header'));
    expect(cells()).toMatchObject([{ '@type': 'head', label: 'a' }, cell('b')]);
    await press('Move a down');
    expect(cells()).toMatchObject([{ '@type': 'head', label: 'b' }, cell('a')]);
  });

  test.each([
    [{ when: { '@type': 'cell' }, set: 'head', else: 'cell' }, 'would change its type again'],
    [{ set: 'video' }, '"video" is not a type that this list allows'],
  ])('the typeRule %j is refused', (typeRule, message) => {
    const schema = schemaOf({ cells: { widget: 'object_list', allowedBlocks, typeRule } });
    const form = renderForm({ schema, block: 'k', formData: { cells: [cell('One')] } });
    expect(screen.getByRole('alert').textContent).toContain(message);
    expect(form.changes).toBe(0);
  });
});
