import { createContent, deleteContent, getContent, updateContent } from '../actions';
import { config } from '../registry/config';
import { answer, setUpBackend, SITE } from './testing/backend';

const backend = setUpBackend();
const get = (path, extras = {}) => ({ type: 'X', request: { path }, ...extras });

describe('a request action', () => {
  it('gives pending and success, with its extras and without request or mode', async () => {
    const result = await backend
      .store()
      .dispatch(get('/a', { subrequest: 's', mode: 'serial', n: 1 }));
    expect(result).toEqual({ url: '/a' });
    expect(backend.log).toStrictEqual([
      { type: 'X_PENDING', subrequest: 's', n: 1 },
      { type: 'X_SUCCESS', subrequest: 's', n: 1, result },
    ]);
    expect(backend.seen[0].headers.accept).toBe('application/json');
  });

  it('fails with the status and body, and serialises without headers', async () => {
    backend.replies['/a'] = {
      status: 404,
      body: { message: 'No' },
      headers: { 'set-cookie': 'x=private' },
    };
    const error = await backend
      .store()
      .dispatch(get('/a'))
      .catch((e) => e);
    expect(error).toMatchObject({ status: 404, response: { body: { message: 'No' } } });
    expect(backend.log[1]).toEqual({ type: 'X_FAIL', error });
    expect(JSON.stringify(error)).toContain('404');
    expect(JSON.stringify(error)).not.toContain('private');
  });

  it('needs nobody to catch it, even through a thunk', async () => {
    const logged = jest.spyOn(console, 'error');
    backend.replies['/a'] = { status: 500 };
    const store = backend.store();
    store.dispatch(get('/a'));
    store.dispatch(async (dispatch) => dispatch(get('/a', { subrequest: 'b' })));
    while (backend.log.length < 4) await new Promise((resolve) => setImmediate(resolve));
    expect(backend.types().slice(2)).toEqual(['X_FAIL', 'X_FAIL']);
    expect(logged).not.toHaveBeenCalled();
    logged.mockRestore();
  });

  it.each([
    [{ text: '\uFEFF{"a":1}' }, { a: 1 }],
    [{ text: 'a,b', headers: { 'content-type': 'text/csv' } }, 'a,b'],
    [{ status: 204 }, ''],
  ])('reads %j', async (reply, expected) => {
    backend.replies['/a'] = reply;
    expect(await backend.store().dispatch(get('/a'))).toEqual(expected);
  });

  it('takes broken JSON for a bad gateway', async () => {
    backend.replies['/a'] = { text: '{"a"' };
    await expect(backend.store().dispatch(get('/a'))).rejects.toMatchObject({ status: 502 });
  });

  it('sends JSON, forms and files', async () => {
    const post = (rest) =>
      backend
        .store()
        .dispatch({ type: 'X', request: { op: 'post', path: '/', data: { a: 'b & c' }, ...rest } });
    await post({});
    await post({ type: 'form' });
    await post({ attach: [['file', new Blob(['hello']), 'a.txt']] });
    const [json, form, multipart] = backend.seen;
    expect([json.headers['content-type'], json.body]).toEqual([
      'application/json',
      '{"a":"b & c"}',
    ]);
    expect(form.body).toBe('a=b%20%26%20c');
    expect(multipart.body).toMatch(/b & c.*filename="a.txt".*hello/s);
  });

  it('gives 503 while the backend is down, and recovers', async () => {
    const store = backend.store();
    await backend.stop();
    await expect(store.dispatch(get('/a'))).rejects.toMatchObject({ status: 503 });
    expect(backend.types()).toEqual(['X_PENDING', 'SET_APIERROR', 'X_FAIL']);
    expect(store.getState().apierror.connectionRefused).toBe(true);
    await backend.start();
    await store.dispatch(get('/a'));
    expect(store.getState().apierror.error).toBeNull();
  });

  it('raises a 401 only for the listed types', async () => {
    backend.replies['/a'] = { status: 401 };
    const store = backend.store();
    await store.dispatch(get('/a')).catch(() => {});
    expect(store.getState().apierror.statusCode).toBeNull();
    await store.dispatch(getContent('/a')).catch(() => {});
    expect(store.getState().apierror.statusCode).toBe(401);
  });

  it('carries credentials to this site only', async () => {
    const store = backend.store();
    for (const path of [`${SITE}/a`, `${SITE}/++api++/b`, `${backend.origin}/c?x=a+b`])
      await store.dispatch(get(path));
    expect(backend.seen.map(({ url, headers }) => [url, headers.authorization])).toEqual([
      ['/a', 'Bearer secret'],
      ['/b', 'Bearer secret'],
      ['/c?x=a+b', undefined],
    ]);
  });
});

describe('a list of requests', () => {
  it('runs in parallel and keeps its order', async () => {
    backend.replies['/a'] = 'hold';
    const done = backend.store().dispatch(updateContent(['/a', '/b'], [{ n: 1 }, { n: 2 }]));
    expect((await backend.arrival('/b')).body).toBe('{"n":2}');
    answer(await backend.arrival('/a'), { body: 'first' });
    expect(await done).toEqual(['first', { url: '/b' }]);
  });

  it('stops at the first failure when serial', async () => {
    backend.replies['/b'] = { status: 403 };
    await expect(backend.store().dispatch(deleteContent(['/a', '/b', '/c']))).rejects.toMatchObject(
      { status: 403 },
    );
    expect(backend.seen.map(({ method, url }) => method + url)).toEqual(['DELETE/a', 'DELETE/b']);
  });
});

describe('a late reply', () => {
  async function overtake(older, newer, reply = { body: { url: '/slow' } }) {
    backend.replies['/slow'] = 'hold';
    const store = backend.store();
    const first = store.dispatch(older);
    await store.dispatch(newer);
    answer(await backend.arrival('/slow'), reply);
    const outcome = await first.catch((error) => error);
    return {
      state: store.getState(),
      outcome,
      results: backend.log.flatMap((a) => a.result?.url ?? []),
    };
  }

  it('is dropped, though its promise settles', async () => {
    const { state, outcome } = await overtake(getContent('/slow'), getContent('/fast'));
    expect([state.content.data.url, outcome.url]).toEqual(['/fast', '/slow']);
  });

  it('is dropped when it is a failure', async () => {
    const { state, outcome } = await overtake(getContent('/slow'), getContent('/fast'), {
      status: 401,
    });
    expect([state.content.data.url, state.apierror.error, outcome.status]).toEqual([
      '/fast',
      null,
      401,
    ]);
  });

  it('is kept for another subrequest', async () => {
    const { results } = await overtake(
      getContent('/slow', null, 'a'),
      getContent('/fast', null, 'b'),
    );
    expect(results).toEqual(['/fast', '/slow']);
  });

  it('is kept for a write', async () => {
    const { results } = await overtake(createContent('/slow', {}), createContent('/fast', {}));
    expect(results).toEqual(['/fast', '/slow']);
  });

  it('is dropped for a POST marked as a read', async () => {
    const query = (path) => ({ type: 'X', request: { op: 'post', path, readOnly: true } });
    expect((await overtake(query('/slow'), query('/fast'))).results).toEqual(['/fast']);
  });

  it('reaches a reducer keyed by an extra, and loses in one that is not', async () => {
    config.addonReducers = {
      byKey: (state = {}, { key, result }) => (result ? { ...state, [key]: result.url } : state),
      last: (state = null, { result }) => result?.url ?? state,
    };
    const { state } = await overtake(get('/slow', { key: 'a' }), get('/fast', { key: 'b' }));
    expect(state).toMatchObject({ byKey: { a: '/slow', b: '/fast' }, last: '/fast' });
  });
});

describe('a redirect', () => {
  const to = (location, status = 302) => ({ status, headers: { location } });

  it('is reported for content, as a path of the site', async () => {
    backend.replies['/old'] = to(
      `${SITE}/++api++/citt%C3%A0?expand=a&expand.navigation.depth=1&q=1`,
    );
    await expect(backend.store().dispatch(getContent('/old'))).rejects.toMatchObject({
      status: 301,
      code: 301,
      url: '/citt%C3%A0?q=1',
    });
  });

  it('is reported when the transport has followed it', async () => {
    const transport = async () => ({
      status: 200,
      headers: {},
      text: '',
      redirectedTo: '/new?expand=a',
    });
    await expect(backend.store({ transport }).dispatch(getContent('/old'))).rejects.toMatchObject({
      code: 301,
      url: '/new',
    });
  });

  it('is followed for other types, with the body on a 307', async () => {
    backend.replies['/old'] = to(`${SITE}/new`, 307);
    await backend.store().dispatch(createContent('/old', { a: 1 }));
    expect(backend.seen[1]).toMatchObject({ method: 'POST', url: '/new', body: '{"a":1}' });
  });

  it('is not followed from the site to outside, nor the other way', async () => {
    backend.replies = { '/out': to(`${backend.origin}/x`), '/in': to(`${SITE}/x`) };
    for (const path of ['/out', `${backend.origin}/in`]) {
      await expect(backend.store().dispatch(get(path))).rejects.toMatchObject({ status: 301 });
    }
    expect(backend.urls()).toEqual(['/out', '/in']);
  });

  it('ends when it loops', async () => {
    backend.replies['/a'] = to('a');
    await expect(backend.store().dispatch(get('/a'))).rejects.toMatchObject({ status: 508 });
  });
});

describe('the store', () => {
  it('runs thunks and passes plain actions on', () => {
    const store = backend.store({ initialState: { sidebar: { tab: 1 } } });
    expect(
      store.dispatch((dispatch, getState) => dispatch({ type: `TAB_${getState().sidebar.tab}` })),
    ).toEqual({ type: 'TAB_1' });
  });

  it('hands its enhancer to the DevTools', () => {
    const compose = (globalThis.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__ = jest.fn(
      (enhancer) => enhancer,
    ));
    backend.store();
    delete globalThis.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__;
    expect(compose).toHaveBeenCalledWith(expect.any(Function));
  });
});
