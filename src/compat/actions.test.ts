import { setUpBackend } from '../middleware/testing/backend';
import { updatePage } from '../reducers/page';
import { getVocabulary, getVocabularyTokenTitle, orderContent } from './actions';

const backend = setUpBackend();

it("keeps a token's title beside the terms", async () => {
  const store = backend.store();
  backend.replies['/@vocabularies/v'] = { body: { items: [{ token: 'a', title: 'A' }] } };
  await store.dispatch(getVocabulary({ vocabNameOrURL: 'v' }));
  backend.replies['/@vocabularies/v'] = { body: { items: [{ token: 'z', title: 'Z' }] } };
  await store.dispatch(getVocabularyTokenTitle({ vocabNameOrURL: 'v', token: 'z' }));
  await store.dispatch(
    getVocabularyTokenTitle({ vocabNameOrURL: 'v', tokens: ['z'], subrequest: 's' }),
  );
  expect(backend.urls()[1]).toMatch(/tokens(:list)?=z/);
  expect(store.getState().vocabularies.v).toMatchObject({
    items: [{ value: 'a', label: 'A' }],
    z: 'Z',
    subrequests: { s: { items: [{ value: 'z', label: 'Z' }] } },
  });
});

it('orders a child', async () => {
  const store = backend.store();
  await store.dispatch(orderContent('/news', 'a', 'top'));
  expect(JSON.parse(backend.seen[0]!.body)).toEqual({ ordering: { obj_id: 'a', delta: 'top' } });
  expect(store.getState().content.order.loaded).toBe(true);
});

it('has the address on show in the router slice', () => {
  const store = backend.store();
  store.dispatch(updatePage({ location: { pathname: '/a', search: '', hash: '', state: null } }));
  store.dispatch(updatePage({ loading: true }));
  expect(store.getState().router.location.pathname).toBe('/a');
});
