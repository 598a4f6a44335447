/** @jest-environment jsdom */
import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { IntlProvider } from 'react-intl';
import { Provider } from 'react-redux';
import { MemoryRouter } from 'react-router-dom';
import {
  connectToMultipleProviders,
  connectToMultipleProvidersUnfiltered,
  connectToProviderDataUnfiltered,
} from '.';
import { createAppStore } from '../../../../src/middleware/createAppStore';
import DataBlock from '../blocks';
import { towns } from '../testing/Towns';

const TOWNS = ['Oslo', 'Bern', 'Riga', 'Cork'];

/** Answers as Plone's add-on does, without a total. */
function plone({ form: { p = 1, nrOfHits = 9, town } }) {
  const rows = TOWNS.filter((one) => !town || one === town).slice((p - 1) * nrOfHits, p * nrOfHits);
  return { data: { results: rows.length ? { town: rows } : {}, metadata: {} } };
}

function setUp(answer = plone, search = '') {
  const sent = [];
  const transport = async ({ body }) => {
    sent.push(JSON.parse(body));
    const { status = 200, ...reply } = answer(sent.at(-1));
    return { status, headers: { 'content-type': 'application/json' }, text: JSON.stringify(reply) };
  };
  const store = createAppStore({ transport });
  const show = (element) =>
    render(
      <Provider store={store}>
        <IntlProvider locale="en">
          <MemoryRouter initialEntries={[`/page${search}`]}>{element}</MemoryRouter>
        </IntlProvider>
      </Provider>,
    ).container;
  return { sent, store, show };
}

const data = { provider_url: '/towns.csv' };

test('what the loader fetched shows at once; an empty page steps back and is the end', async () => {
  const loaded = await towns.loader({ data, location: { search: '' }, ...setUp().store });
  const { sent, show } = setUp();
  const page = show(<towns.view data={data} loaded={loaded} />);
  expect(page.textContent).toBe('Oslo, BernMore');
  fireEvent.click(screen.getByText('More'));
  await screen.findByText('Riga, Cork');
  fireEvent.click(screen.getByText('More'));
  await waitFor(() => expect(page.textContent).toBe('Riga, Cork'));
  expect(sent.map(({ form }) => form.p)).toEqual([2, 3]);
});

test('providers are keyed by name, title or path, and equal requests are sent once', async () => {
  const providers = [{ url: '/towns.csv', name: 'a' }, { ...data, title: 'b' }, data];
  const List = ({ providers_data }) =>
    Object.entries(providers_data).map(([name, { town }]) => `${name}=${town.length} `);
  const Filtered = connectToMultipleProviders(() => ({ providers }))(List);
  const Whole = connectToMultipleProvidersUnfiltered(() => ({ provider: data }))(List);
  const One = connectToProviderDataUnfiltered(() => data)((props) => props.provider_data?.town[0]);
  const { sent, show } = setUp(plone, '?town=Riga');
  const page = show([<Filtered key="1" />, <Whole key="2" />, <One key="3" />]);
  await waitFor(() => expect(page.textContent).toBe('a=1 b=1 /towns.csv=1 /towns.csv=4 Oslo'));
  expect(sent).toHaveLength(2);
});

test('a failure is an error with its cause, and can be tried again', async () => {
  let isDown = true;
  const { show } = setUp((body) => (isDown ? { status: 504, message: 'Too slow.' } : plone(body)));
  const columns = [
    { column: 'town', component: 'link', linkTemplate: '/find?q={}', render_as: 'script' },
    { column: 'town', component: 'link', linkTemplate: 'javascript:{}', textTemplate: 'to {}' },
    { column: 'gone' },
  ];
  const block = { ...data, '@type': 'simpleDataConnectedTable', columns, max_count: 1 };
  const page = show(<DataBlock id="a" data={block} />);
  expect((await screen.findByRole('alert')).textContent).toContain('Too slow.');
  expect(screen.queryByRole('table')).toBeNull();
  isDown = false;
  fireEvent.click(screen.getByText('Try again'));
  await screen.findByRole('table');
  expect([...page.querySelectorAll('td')].map((cell) => cell.innerHTML)).toEqual([
    '<a href="/find?q=Oslo">Oslo</a>',
    '<a>to Oslo</a>',
  ]);
});
