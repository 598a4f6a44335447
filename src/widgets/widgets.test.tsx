/** @jest-environment jsdom */
import { screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { renderForm, schemaOf, setUpWidgets } from './testing/renderForm';

setUpWidgets();

function renderField(field, value) {
  const form = renderForm({
    schema: schemaOf({ a: { title: 'A', ...field } }),
    formData: { a: value },
  });
  return { form, control: screen.getByLabelText('A') };
}

test.each([
  [{ widget: 'object_list', schema: schemaOf({}) }, ['text']],
  [{ widget: 'radio_group', choices: [] }, { k: 1 }],
  [{ widget: 'json', type: 'dict' }, { k: 1 }],
  [{ widget: 'unregistered' }, [{ '@id': '1' }]],
  [{ widget: 'textarea' }, { k: 1 }],
  [{ type: 'array' }, [{ i: 'path' }]],
  [{ widget: 'object_browser' }, [{ uid: '1' }]],
])('%j leaves %j alone', async (field, value) => {
  const { form, control } = renderField(field, value);
  await userEvent.type(control, 'x{Enter}');
  expect(control.readOnly).toBe(true);
  expect(form.changes).toBe(0);
});

test.each([
  [{ token: 'de', title: 'Deutsch' }, 'German'],
  [{ token: 'fr', title: 'Français' }, 'Français'],
  [false, 'No'],
  [null, 'No value'],
])('a select shows %j as %s, and stores the value of a choice', async (value, shown) => {
  const choices = [
    ['de', 'German'],
    ['False', 'No'],
    [0, 'Zero'],
  ];
  const { form, control } = renderField({ choices }, value);
  expect(control.selectedOptions[0].textContent).toBe(shown);
  await userEvent.selectOptions(control, 'Zero');
  expect(form.data.a).toBe(0);
});

test('a select whose vocabulary fails keeps its value and says so', async () => {
  const { control } = renderField({ vocabulary: { '@id': '/@vocabularies/x' } }, 'kept');
  await screen.findByText('The choices could not be loaded.');
  expect(control.value).toBe('kept');
});

test('a list of choices keeps entries that are no longer offered', async () => {
  const field = { type: 'array', items: { choices: [['r', 'Red']] } };
  const { form } = renderField(field, [{ token: 'old', title: 'Old' }]);
  await userEvent.click(screen.getByLabelText('Red'));
  expect(form.data.a).toEqual(['old', 'r']);
});

test('tokens are added once, by Enter or by leaving the field', async () => {
  const { form, control } = renderField({ type: 'array' }, ['tea']);
  await userEvent.type(control, 'tea{Enter}salt, pepper{Enter} last {Tab}');
  await userEvent.click(screen.getByRole('button', { name: 'Remove tea' }));
  expect(form.data.a).toEqual(['salt, pepper', 'last']);
  expect(document.activeElement).toBe(control);
});

test('a number is stored as a number', async () => {
  const { form, control } = renderField({ type: 'number' });
  await userEvent.type(control, '1.05');
  expect(form.data.a).toBe(1.05);
});

test('an object keeps the keys that its schema does not know', async () => {
  const field = { widget: 'object', schema: schemaOf({ on: { title: 'On', type: 'boolean' } }) };
  const { form } = renderField(field, { other: 1 });
  await userEvent.click(screen.getByLabelText('On'));
  expect(form.data.a).toEqual({ other: 1, on: true });
});

test('a link field refuses what is not an address and keeps the typed text', async () => {
  const field = { widget: 'object_browser', mode: 'link', allowExternals: true };
  const { form, control } = renderField(field, '');
  await userEvent.type(control, 'example{Enter}');
  expect(screen.getByRole('alert').textContent).toMatch('Enter a web address');
  await userEvent.type(control, '.org{Enter}');
  expect(form.data.a).toEqual([{ '@id': 'https://example.org', title: 'example.org' }]);
});

test('a file is stored to the byte, unless it is too large', async () => {
  const { form, control } = renderField({ widget: 'file', size: 1000 });
  await userEvent.upload(control, new File(['x'.repeat(1001)], 'big.txt'));
  expect(screen.getByRole('alert').textContent).toBe('big.txt is larger than the limit of 1 kB.');
  await userEvent.upload(control, new File(['\ufeffa\r\n'], 'a.csv', { type: 'text/csv' }));
  await waitFor(() => expect(form.changes).toBe(1));
  expect(form.data.a).toEqual({
    data: '77u/YQ0K',
    encoding: 'base64',
    'content-type': 'text/csv',
    filename: 'a.csv',
  });
});

test('list items without an id, or with the same one, get their own once the list is edited', async () => {
  const field = { widget: 'object_list', schema: schemaOf({ name: { title: 'Name' } }) };
  const { form } = renderField(field, [{ name: 'x', other: 1 }, { '@id': '1' }, { '@id': '1' }]);
  await userEvent.click(screen.getByRole('button', { name: 'x' }));
  expect(form.changes).toBe(0);
  await userEvent.type(screen.getByLabelText('Name'), 'yz');
  expect(form.data.a[0]).toEqual({ '@id': expect.any(String), name: 'xyz', other: 1 });
  expect(new Set(form.data.a.map((item) => item['@id'])).size).toBe(3);
});

test('a list takes no more than maxItems', async () => {
  const field = { widget: 'object_list', schema: schemaOf({}), maxItems: 1, defaultData: { n: 1 } };
  const { form } = renderField(field);
  await userEvent.dblClick(screen.getByRole('button', { name: 'Add Item' }));
  expect(form.data.a).toEqual([{ '@id': expect.any(String), n: 1 }]);
});

test('buttons made from choices store their values', async () => {
  const { form } = renderField({ widget: 'buttons', choices: [[2, 'Two']] });
  await userEvent.click(screen.getByRole('button', { name: 'Two', pressed: false }));
  expect(form.data.a).toBe(2);
  screen.getByRole('button', { name: 'Two', pressed: true });
});

test('a colour code that is not one is refused, and the colour stays', async () => {
  const { form } = renderField({ widget: 'color_picker' }, '#112233');
  await userEvent.type(screen.getByLabelText('Color code'), 'z{Tab}');
  expect(screen.getByRole('alert').textContent).toMatch('Enter a color code');
  expect(form.data.a).toBe('#112233');
});
