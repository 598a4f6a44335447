/** @jest-environment jsdom */
import { TextEncoder } from 'node:util';
import { fireEvent, render, screen } from '@testing-library/react';
import { config } from 'quoin-cms';
import { IntlProvider } from 'react-intl';
import { Provider } from 'react-redux';
import { MemoryRouter } from 'react-router-dom';
import { legacy_createStore as createStore } from 'redux';
import { readForm } from '../model';
import FormView from './FormView';
import { prefill } from './prefill';
import { redirectOf } from './redirect';
import './testing/postcodeField';
import { thanksMarkup } from './thanksMarkup';

test("an add-on's field type and captcha take part in a form", async () => {
  const view = () => <input aria-label="Riddle" name="captcha.word" defaultValue="echo" />;
  const answer = ({ word }) => ({ token: word });
  config.registerUtility({ type: 'formCaptcha', name: 'riddle', method: () => ({ view, answer }) });
  const dispatch = jest.fn(async () => ({}));
  const subblocks = [{ id: 'a', label: 'Postcode', field_type: 'postcode', digits: 4 }];
  render(
    <Provider store={{ ...createStore(() => ({})), dispatch }}>
      <IntlProvider locale="en">
        <MemoryRouter initialEntries={['/contact']}>
          <FormView id="f" data={{ '@type': 'form', subblocks, captcha: 'riddle' }} />
        </MemoryRouter>
      </IntlProvider>
    </Provider>,
  );
  const input = screen.getByLabelText('Postcode');
  expect(input.inputMode).toBe('numeric');
  function submit(value) {
    fireEvent.change(input, { target: { value } });
    fireEvent.submit(input.form);
  }
  submit('123');
  expect((await screen.findByRole('alert')).textContent).toContain('Postcode: Enter 4 digits.');
  submit('1234');
  await screen.findByText('Thank you');
  expect(dispatch.mock.calls.map(([{ request }]) => request)).toMatchObject([
    {
      path: '/contact/@submit-form',
      data: { data: [{ value: '1234' }], captcha: { provider: 'riddle', token: 'echo' } },
    },
  ]);
});

test('a code and the removal of a file, entered before scripts ran, are kept', async () => {
  const dispatch = jest.fn(async () => ({}));
  const subblocks = [
    { id: 'a', label: 'Address', field_type: 'from', use_as_bcc: true },
    { id: 'b', label: 'File', field_type: 'attachment' },
  ];
  const entered = { a: 'ada@example.org', b: { filename: 'note.txt', data: 'SGk=' } };
  const page = (
    <Provider store={{ ...createStore(() => ({})), dispatch }}>
      <IntlProvider locale="en">
        <MemoryRouter>
          <FormView
            id="f"
            data={{ '@type': 'form', subblocks, email_otp_verification: true }}
            loaded={{ filling: { entered, codes: { a: '' }, errors: [], summary: [] } }}
          />
        </MemoryRouter>
      </IntlProvider>
    </Provider>
  );
  // React's server renderer needs what jsdom lacks.
  Object.assign(globalThis, { TextEncoder });
  const { renderToString } = await import('react-dom/server');
  const container = document.body.appendChild(document.createElement('div'));
  // The router warns of its layout effect, as this is a browser to it.
  const quiet = jest.spyOn(console, 'error').mockImplementation();
  container.innerHTML = renderToString(page);
  quiet.mockRestore();
  screen.getByLabelText(/Code for Address/).value = '123456';
  screen.getByRole('checkbox', { name: 'Remove' }).checked = true;

  render(page, { container, hydrate: true });
  fireEvent.submit(container.querySelector('form'));
  await screen.findByText('Thank you');
  const [[{ request }]] = dispatch.mock.calls;
  expect(request.data.data).toMatchObject([{ otp: '123456' }]);
  expect(request.data.attachments).toEqual({});
});

test('the address prefills only what a control can show', () => {
  const subblocks = [
    { id: 'a', field_type: 'select', input_values: ['Tea'] },
    { id: 'b', field_type: 'multiple_choice', input_values: ['x', 'y'] },
    { id: 'c', field_type: 'checkbox' },
    { id: 'd', field_type: 'hidden', value: 'fixed' },
    { id: 'e', field_type: 'hidden', value: 'none', queryParameterName: 'ref' },
  ];
  expect(prefill(readForm({ subblocks }), '?a=Cake&b=x&b=y&c=1&d=mine&ref=poster')).toEqual({
    b: ['x', 'y'],
    c: true,
    d: 'fixed',
    e: 'poster',
  });
});

test.each([
  ['/thanks', '/thanks'],
  ['https://example.org/', 'https://example.org/'],
  ['javascript:go()', undefined],
  ['//example.org', undefined],
])('a redirect to %s leads to %s', (address, expected) => {
  expect(redirectOf(readForm({ forward_user_to: [{ '@id': address }] }))).toBe(expected);
});

test('answers stay text in the thank-you message, and hidden ones are not listed', () => {
  const subblocks = [
    { id: 'a', label: 'A' },
    { id: 'b', label: 'B', field_type: 'hidden' },
  ];
  const form = readForm({ subblocks, send_message: 'Hi\n${formfields}' });
  expect(thanksMarkup(form, { a: '<b>', b: 'x' }, 'Yes')).toBe(
    'Hi<br><dl><dt>A</dt><dd>&#60;b&#62;</dd></dl>',
  );
});
