/** @jest-environment jsdom */
import { act, fireEvent, render, screen } from '@testing-library/react';
import { createMemoryHistory } from 'history';
import { IntlProvider } from 'react-intl';
import { Router } from 'react-router-dom';
import type { AnyComponent } from '../../registry/types/schema';
import { SearchView } from './SearchBlock';
import { FiltersBelow, recentFacet } from './testing/recentFacet';
import type { SearchLayoutProps } from './types';

function show(view: AnyComponent) {
  jest.useFakeTimers();
  const history = createMemoryHistory({ initialEntries: ['/find'] });
  const facets = [{ title: 'Changed', field: { value: 'modified' }, type: 'recentFacet' }];
  const data = { '@type': 'search', facets };
  const page = { blocks: { a: data }, blocks_layout: { items: ['a'] } };
  const search = {
    id: 'search',
    title: 'Search',
    variations: [{ id: 'own', title: 'Own', isDefault: true, view }],
    extensions: { facetWidgets: { items: [], types: [recentFacet] } },
  };
  const props = { id: 'a', block: 'a', path: '/find', data, properties: page, content: page };
  const tree = () => (
    <IntlProvider locale="en">
      <Router history={history}>
        <SearchView {...props} blocksConfig={{ search }} location={history.location} />
      </Router>
    </IntlProvider>
  );
  const { rerender } = render(tree());
  return { history, arrive: () => rerender(tree()) };
}

const field = () => screen.getByRole<HTMLInputElement>('searchbox');
const type = (value: string) => fireEvent.change(field(), { target: { value } });
const pause = () => act(() => void jest.runOnlyPendingTimers());

afterEach(() => jest.useRealTimers());

test('typing searches after a pause, survives late results, and is one step back', () => {
  const { history, arrive } = show(FiltersBelow);
  for (const text of ['s', 'sa', 'sal']) type(text);
  expect(history.location.search).toBe('');
  pause();
  expect(history.location.search).toBe('?SearchableText=sal');
  type('salt ');
  arrive();
  expect(field().value).toBe('salt ');
  pause();
  arrive();
  expect([history.location.search, history.length]).toEqual(['?SearchableText=salt', 2]);
  act(() => history.goBack());
  arrive();
  expect(field().value).toBe('');
});

test('a visitor who follows a link right after typing is not pulled back', () => {
  const { history } = show(FiltersBelow);
  type('salt');
  act(() => history.push('/elsewhere'));
  pause();
  expect(history.location).toMatchObject({ pathname: '/elsewhere', search: '' });
});

test('an add-on’s facet type filters, and its filter can be removed', () => {
  const { history, arrive } = show(FiltersBelow);
  fireEvent.change(screen.getByRole('combobox'), { target: { value: '7' } });
  expect(history.location.search).toBe('?modified=7');
  arrive();
  fireEvent.click(screen.getByRole('link', { name: 'Remove filter Changed: last 7 days' }));
  arrive();
  expect(screen.getByRole<HTMLSelectElement>('combobox').value).toBe('');
});

test('a layout written for Volto searches through its props', () => {
  let layout!: SearchLayoutProps;
  const { history, arrive } = show((props: SearchLayoutProps) => ((layout = props), null));
  act(() => {
    layout.setFacets({ modified: '30' });
    layout.onTriggerSearch('salt', { modified: '30' });
  });
  expect(history.location.search).toBe('?SearchableText=salt&modified=30');
  arrive();
  expect(layout).toMatchObject({ searchedText: 'salt', facets: { modified: '30' } });
  expect(layout.searchData.query).toContainEqual(
    expect.objectContaining({ i: 'modified', v: '30' }),
  );
});
