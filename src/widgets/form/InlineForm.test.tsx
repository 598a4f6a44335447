/** @jest-environment jsdom */
import { fireEvent, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useEffect } from 'react';
import { config } from '../../registry/config';
import { linkSchema } from '../testing/linkSchema';
import { RatingWidget } from '../testing/RatingWidget';
import { renderForm, schemaOf, setUpWidgets } from '../testing/renderForm';
import { BlockDataForm } from './BlockDataForm';
import { FormFieldWrapper } from './FormFieldWrapper';

setUpWidgets();
const withDefaults = schemaOf({
  a: { title: 'A', default: 'one' },
  b: { default: 'two' },
  c: { default: 'three' },
});

test("writes a block's missing defaults in one change", () => {
  const form = renderForm({ schema: withDefaults, block: 'k', formData: { c: 'mine' } });
  expect(form).toEqual({ data: { a: 'one', b: 'two', c: 'mine' }, changes: 1 });
});

test('loses no default when it can only change one field at a time', () => {
  expect(renderForm({ schema: withDefaults }).data).toEqual({ a: 'one', b: 'two', c: 'three' });
});

test('an emptied text does not fall back to its default', async () => {
  const form = renderForm({ schema: withDefaults, block: 'k' });
  await userEvent.clear(screen.getByLabelText('A'));
  expect(form.data.a).toBe('');
});

test.each([
  ['k', undefined],
  [undefined, null],
])('with block %s an emptied field is %s', async (block, cleared) => {
  const form = renderForm({ schema: linkSchema, block, formData: { label: 'Go' } });
  await userEvent.clear(screen.getByLabelText('Label'));
  expect(form.data.label).toBe(cleared);
});

test('later fieldsets start closed', async () => {
  const form = renderForm({ schema: linkSchema, block: 'k' });
  expect(screen.queryByRole('group', { name: 'Alignment' })).toBeNull();
  await userEvent.click(screen.getByRole('button', { name: 'Layout' }));
  await userEvent.click(screen.getByRole('button', { name: 'Right' }));
  expect(form.data.align).toBe('right');
  expect(screen.getByRole('button', { pressed: true }).title).toBe('Right');
});

test('shows every error: in a later fieldset, and of no field', () => {
  renderForm({ schema: linkSchema, errors: { align: ['Not there.'], '': ['Too late.'] } });
  screen.getByRole('group', { name: 'Alignment', description: 'Not there.' });
  expect(screen.getAllByRole('alert')[0].textContent).toBe('Too late.');
});

test("ties an add-on's control to its label, description and errors", () => {
  config.widgets.widget.rating = RatingWidget;
  const schema = schemaOf({ stars: { title: 'Stars', description: 'Up to 5.', widget: 'rating' } });
  const form = renderForm({ schema, errors: { stars: ['Too few.'] } });
  const control = screen.getByRole('slider', { name: 'Stars', description: 'Too few. Up to 5.' });
  expect(control.getAttribute('aria-invalid')).toBe('true');
  fireEvent.change(control, { target: { value: '4' } });
  expect(form.data).toEqual({ stars: 4 });
});

test('settles with a widget that writes its own default from an effect', () => {
  config.widgets.widget.eager = function Eager(props) {
    useEffect(() => {
      if (!props.value) props.onChange(props.id, props.default);
    });
    return <FormFieldWrapper {...props} />;
  };
  const schema = schemaOf({ a: { widget: 'eager', default: 'left' }, b: { default: 'two' } });
  expect(renderForm({ schema, block: 'k' }).data).toEqual({ a: 'left', b: 'two' });
});

test("offers a block's variations, and runs its enhancers and its data adapter", async () => {
  const schemaEnhancer = ({ schema }) => {
    schema.fieldsets[0].fields.push('caption');
    schema.properties.caption = { title: 'Caption' };
    return schema;
  };
  config.blocks.blocksConfig.card = {
    variations: [
      { id: 'plain', title: 'Plain', isDefault: true },
      { id: 'rich', title: 'Rich', schemaEnhancer },
    ],
    dataAdapter: ({ block, data, id, value, onChangeBlock }) =>
      onChangeBlock(block, { ...data, [id]: value, last: id }),
  };
  const schema = schemaOf({});
  const form = renderForm({
    Form: BlockDataForm,
    schema,
    block: 'k',
    formData: { '@type': 'card' },
  });
  expect(screen.queryByLabelText('Caption')).toBeNull();
  await userEvent.selectOptions(screen.getByLabelText('Variation'), 'Rich');
  await userEvent.type(screen.getByLabelText('Caption'), 'Hi');
  expect(form.data).toEqual({ '@type': 'card', variation: 'rich', caption: 'Hi', last: 'caption' });
  expect(schema).toEqual(schemaOf({}));
});
