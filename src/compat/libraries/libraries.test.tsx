/** @jest-environment jsdom */
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import type { Moment } from 'moment';
import { Component, useState } from 'react';
import type { ReactNode } from 'react';
import { config } from '../../registry/config';
import { BodyClass } from '../helpers/BodyClass';
import { injectLazyLibs } from '../helpers/lazyLibs';
import { deserialize, makeEditor, normalizeExternalData } from '../slate/fromHtml';
import { isCursorAtListBlockStart, isCursorInList } from '../slate/nodes';
import { SingleDatePicker } from './reactDates';
import { toast } from './toastify';

jest.mock('quoin-generated/locales', () => ({ __esModule: true, default: {} }), { virtual: true });

const patiently = { timeout: 25_000 };

it('shows a toast once for an id, and takes it away', async () => {
  const onClose = jest.fn();
  toast.error(<b>Not sent</b>, { toastId: 'send', onClose });
  toast.error(<b>Not sent</b>, { toastId: 'send' });
  expect((await screen.findByRole('alert', { hidden: true }, patiently)).textContent).toBe(
    'Not sent',
  );
  fireEvent.click(screen.getByLabelText('Dismiss'));
  expect([toast.isActive('send'), onClose.mock.calls.length]).toEqual([false, 1]);

  const id = toast.info('Working', { autoClose: false });
  await screen.findByText('Working', {}, patiently);
  act(() => toast.dismiss(id));
  await waitFor(() => expect(screen.queryByText('Working')).toBeNull(), patiently);
});

it("injects the host's libraries and an add-on's, and names one that is unknown", async () => {
  config.settings.loadables = { own: { load: async () => ({ word: 'Year' }) } };
  const Year = injectLazyLibs(['moment', 'own'])(({ moment, own }) => (
    <p>{`${own.word} ${moment.default('2024-03-05').year()}`}</p>
  ));
  const Odd = injectLazyLibs('odd')(() => null);
  class Boundary extends Component<{ children: ReactNode }> {
    state = { message: '' };
    static getDerivedStateFromError = ({ message }) => ({ message });
    render = () => this.state.message || this.props.children;
  }
  const quiet = jest.spyOn(console, 'error').mockImplementation(() => undefined);
  render(<Year />);
  render(
    <Boundary>
      <Odd />
    </Boundary>,
  );
  await screen.findByText('Year 2024', {}, patiently);
  await screen.findByText(/There is no library "odd"/, {}, patiently);
  quiet.mockRestore();
});

it('adds and removes classes of the body while mounted', async () => {
  const adding = render(<BodyClass className="wide dark" />);
  const removing = render(<BodyClass className="dark" remove />);
  await waitFor(() => expect(document.body.className).toBe('wide'));
  removing.unmount();
  await waitFor(() => expect(document.body.className).toBe('wide dark'));
  adding.unmount();
  await waitFor(() => expect(document.body.className).toBe(''));
});

it('reports a date once it is whole and in range, and keeps what is being typed', () => {
  function Picker() {
    const [date, setDate] = useState<Moment | null>(null);
    return (
      <>
        <SingleDatePicker placeholder="Day" date={date} onDateChange={setDate} />
        <output>{date?.format('YYYY-MM-DD HH')}</output>
      </>
    );
  }
  render(<Picker />);
  const input = screen.getByLabelText<HTMLInputElement>('Day');
  const reported = ['0002-03-05', '2001-03-05', '2999-03-05'].map((value) => {
    fireEvent.change(input, { target: { value } });
    expect(input.value).toBe(value);
    return screen.getByRole('status').textContent;
  });
  expect(reported).toEqual(['', '', '2999-03-05 12']);
});

it('turns markup into rich text, and finds the caret in a list', () => {
  const editor = makeEditor();
  const { body } = new DOMParser().parseFromString('Hi<ul><li>a</li><li>b</li></ul>', 'text/html');
  const items = ['a', 'b'].map((text) => ({ type: 'li', children: [{ text }] }));
  const value = normalizeExternalData(editor, deserialize(editor, body));
  expect(value).toEqual([
    { type: 'p', children: [{ text: 'Hi' }] },
    { type: 'ul', children: items },
  ]);
  editor.children = value.slice(1);
  const answers = [
    [0, 0],
    [0, 1],
    [1, 0],
  ].map(([item, offset]) => {
    const point = { path: [0, item!, 0], offset: offset! };
    editor.selection = { anchor: point, focus: point };
    return isCursorAtListBlockStart(editor);
  });
  expect([isCursorInList(editor), ...answers]).toEqual([true, true, false, false]);
});
