/** @jest-environment jsdom */
import { fireEvent, screen } from '@testing-library/react';
import { renderForm, schemaOf, setUpWidgets } from '../testing/renderForm';

setUpWidgets();

test.each([
  ['Per page', '-3', 'Enter 1 or more.'],
  ['Per page', '0', 'Enter 1 or more.'],
  ['Limit', '1.5', 'Enter a whole number.'],
  ['Limit', '1e12', 'Enter 999999999 or less.'],
  ['Skip', '-1', 'Enter 0 or more.'],
])('%s objects to %s until it is put right', async (label, value, message) => {
  const schema = schemaOf({ search: { widget: 'querystring' } });
  renderForm({ schema, formData: { search: { limit: '10', b_size: '' } } });
  const field = await screen.findByLabelText(label);
  const notes = () => document.getElementById(field.getAttribute('aria-describedby'))?.textContent;
  expect(notes()).toBeUndefined();
  fireEvent.change(field, { target: { value } });
  expect(notes()).toBe(message);
  fireEvent.change(field, { target: { value: '2' } });
  expect(notes()).toBeUndefined();
});
