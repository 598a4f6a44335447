/** @jest-environment jsdom */
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { IntlProvider } from 'react-intl';
import { Provider } from 'react-redux';
import { MemoryRouter } from 'react-router-dom';
import { SidebarPopup } from '../../editor/sidebar/SidebarPopup';
import { LineText } from '../../editor/text/inBlocks/LineText';
import { createAppStore } from '../../middleware/createAppStore';
import { config } from '../../registry/config';
import { renderForm, schemaOf, setUpWidgets } from '../../widgets/testing/renderForm';
import { withQuerystringResults } from './blocks/withQuerystringResults';
import { Component } from './Component';
import { FormattedRelativeDate } from './FormattedRelativeDate';
import { Pagination } from './Pagination';
import { normalizeValue } from './SelectUtils';

setUpWidgets();

function show(element, transport = () => Promise.reject(new Error('No backend'))) {
  return render(
    <Provider store={createAppStore({ transport })}>
      <IntlProvider locale="en">
        <MemoryRouter>{element}</MemoryRouter>
      </IntlProvider>
    </Provider>,
  );
}

test('Component falls back to the registration without dependencies', () => {
  config.registerComponent({ name: 'Card', component: ({ text }) => `any ${text}` });
  config.registerComponent({ name: 'Card', dependencies: ['Event'], component: () => 'event' });
  const { container } = show(
    <>
      <Component componentName="Card" dependencies={['Event']} />,
      <Component componentName="Card" dependencies={['File']} text="file" />,
      <Component componentName="Missing" />
    </>,
  );
  expect(container.textContent).toBe('event,any file,');
});

test('Pagination counts from 0', async () => {
  const onChangePage = jest.fn();
  show(<Pagination current={1} total={3} onChangePage={onChangePage} />);
  expect(screen.getByLabelText('Page 2').getAttribute('aria-current')).toBe('page');
  await userEvent.click(screen.getByText('Next'));
  expect(onChangePage).toHaveBeenCalledWith(expect.anything(), { value: 2 });
});

test('a relative date takes the largest unit that fits', () => {
  const { container } = show(<FormattedRelativeDate date="2026-03-01" relativeTo="2026-03-04" />);
  expect(container.textContent).toBe('3 days ago');
});

test.each([
  ['a', { value: 'a', label: 'Apple' }],
  [
    { token: 'gone', title: 'Gone' },
    { value: 'gone', label: 'Gone' },
  ],
  [['a'], [{ value: 'a', label: 'Apple' }]],
  [0, { value: 0, label: 'None at all' }],
  [[], null],
  [undefined, null],
])('normalizeValue reads %j', (stored, option) => {
  expect(
    normalizeValue(
      [
        ['a', 'Apple'],
        [0, 'None at all'],
      ],
      stored,
    ),
  ).toEqual(option);
});

test('a line of text edits the page unless it names a key of the block', async () => {
  const onChangeField = jest.fn();
  show(<LineText block="k" properties={{ title: 'A' }} onChangeField={onChangeField} />);
  await userEvent.type(screen.getByRole('textbox'), 'b');
  expect(onChangeField).toHaveBeenCalledWith('title', 'Ab');
});

test('a sidebar popup closes on Escape and on a press outside, not on one inside', async () => {
  const onClose = jest.fn();
  show(
    <SidebarPopup open onClose={onClose}>
      Inside
    </SidebarPopup>,
  );
  await userEvent.click(screen.getByText('Inside'));
  expect(onClose).not.toHaveBeenCalled();
  await userEvent.keyboard('{Escape}');
  await userEvent.click(document.body);
  expect(onClose).toHaveBeenCalledTimes(2);
});

test('withQuerystringResults gives one page at a time', async () => {
  const items = ['A', 'B', 'C'].map((title) => ({ '@id': `/${title}`, title }));
  const List = withQuerystringResults(({ listingItems, totalPages, onPaginationChange }) => (
    <button onClick={(event) => onPaginationChange(event, { activePage: 2 })}>
      {listingItems.map(({ title }) => title)} of {totalPages}
    </button>
  ));
  const query = [{ i: 'Title', o: 'plone.app.querystring.operation.string.contains', v: 'a' }];
  show(<List id="k" data={{ querystring: { query, b_size: 2 } }} />, async ({ body }) => {
    const { b_start: start = 0, b_size: size } = JSON.parse(body);
    const text = JSON.stringify({ items: items.slice(start, start + size), items_total: 3 });
    return { status: 200, headers: { 'content-type': 'application/json' }, text };
  });
  await userEvent.click(await screen.findByText('AB of 2'));
  await screen.findByText('C of 2');
});

test('static text is sanitised, and a hidden field keeps its default', () => {
  const form = renderForm({
    schema: schemaOf({
      note: { widget: 'static_text', default: { data: '<b onclick="x()">Mind</b>' } },
      secret: { title: 'Secret', widget: 'hidden', default: 7 },
    }),
  });
  expect(screen.getByText('Mind').outerHTML).toBe('<b>Mind</b>');
  expect(screen.queryByText('Secret')).toBeNull();
  expect(form.data.secret).toBe(7);
});
