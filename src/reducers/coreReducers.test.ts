import * as actions from '../actions';
import { setUpBackend, SITE } from '../middleware/testing/backend';

const backend = setUpBackend();
const item = (path, rest) => ({ '@id': SITE + path, title: path, ...rest });
const page = item('/page', {
  items: [item('/page/child')],
  '@components': {
    navigation: { items: [item('/a', { items: [item('/a/b')] })] },
    breadcrumbs: { items: [item('/page')], root: SITE },
    actions: { object: [{ id: 'edit' }] },
    navroot: { navroot: { title: 'Root' } },
    types: { '@id': `${SITE}/page/@types` },
  },
});

let store;
async function after(action) {
  await Promise.allSettled([store.dispatch(action)]);
  return store.getState();
}
beforeEach(() => {
  backend.replies = { '/page': { body: page }, '/bad': { status: 400 }, '/empty': { status: 204 } };
  store = backend.store();
});

it('fills the slices around the page from its expanded components only', async () => {
  expect((await after(actions.getContent('/page', null, 'sub'))).navigation.items).toEqual([]);
  expect(await after(actions.getContent('/page'))).toMatchObject({
    content: { data: { items: [{ url: '/page/child' }] }, get: { loaded: true } },
    navigation: { items: [{ url: '/a', items: [{ url: '/a/b' }] }], loaded: true },
    breadcrumbs: { items: [{ title: '/page', url: '/page' }], root: '' },
    actions: { actions: { object: [{ id: 'edit' }], user: [] } },
    navroot: { data: { navroot: { title: 'Root' } } },
    types: { types: [], loaded: false },
  });
});

it('keeps the page through writes and subrequests, and drops it when its own read fails', async () => {
  const { data } = (await after(actions.getContent('/page'))).content;
  for (const action of [
    actions.createContent('/bad', {}),
    actions.createContent('/', {}, 'upload'),
    actions.updateContent('/bad', {}),
    actions.updateContent('/empty', {}),
    actions.deleteContent('/bad'),
    actions.deleteContent('/empty'),
    actions.getContent('/bad', null, 'sub'),
  ]) {
    expect((await after(action)).content.data).toBe(data);
  }
  expect(store.getState().content.subrequests.sub).toMatchObject({
    data: null,
    error: { status: 400 },
  });
  expect(Object.keys((await after(actions.resetContent('sub'))).content.subrequests)).toEqual([
    'upload',
  ]);
  const failing = after(actions.getContent('/bad'));
  expect(store.getState().content).toMatchObject({ data, get: { loading: true } });
  expect((await failing).content.data).toBeNull();
});

it('keeps search results while pending and empties them on failure', async () => {
  backend.replies['/@search'] = { body: { items: [item('/a')], items_total: 9 } };
  backend.replies['/bad/@search'] = { status: 500 };
  await after(actions.searchContent('', {}, 'sub'));
  const found = { items: [{ '@id': '/a' }], total: 9 };
  expect((await after(actions.searchContent('', {}))).search).toMatchObject(found);
  const failing = after(actions.searchContent('/bad', {}));
  expect(store.getState().search).toMatchObject({ ...found, loading: true });
  expect((await failing).search).toMatchObject({
    items: [],
    total: 0,
    subrequests: { sub: found },
  });
  expect((await after(actions.resetSearchContent('sub'))).search.subrequests).toEqual({});
});

it('loads several vocabularies at once', async () => {
  const names = ['a', 'b'];
  for (const name of names)
    backend.replies[`/@vocabularies/${name}`] = { body: { items: [{ token: name, title: 'T' }] } };
  await Promise.all(
    names.map((vocabNameOrURL) => after(actions.getVocabulary({ vocabNameOrURL }))),
  );
  expect(store.getState().vocabularies).toMatchObject({
    a: { items: [{ value: 'a', label: 'T' }], loaded: true },
    b: { items: [{ value: 'b', label: 'T' }], itemsTotal: 1 },
  });
});

it('keeps the token through a failed login, until logout', async () => {
  backend.replies['/@login'] = { body: { token: 't' } };
  await after(actions.login('a', 'b'));
  backend.replies['/@login'] = { status: 401 };
  expect((await after(actions.login('a', 'c'))).userSession).toMatchObject({
    token: 't',
    login: { error: { status: 401 } },
  });
  await after(actions.getUser('a'));
  const { userSession, users } = await after(actions.logout());
  expect([userSession.token, users.user]).toEqual([null, {}]);
});

it('holds the workflow, the sidebar tab and the locale', async () => {
  const transitions = [item('/@workflow/publish')];
  backend.replies['/@workflow'] = { body: { state: { id: 'private' }, transitions } };
  await after(actions.setSidebarTab(1));
  await after(actions.changeLocale({ locale: 'de', messages: { Save: 'Speichern' } }));
  expect(await after(actions.getWorkflow(''))).toMatchObject({
    workflow: { currentState: { id: 'private' }, transitions, history: [] },
    sidebar: { tab: 1 },
    intl: { locale: 'de', messages: { Save: 'Speichern' } },
  });
});
