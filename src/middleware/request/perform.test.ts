import { once } from 'node:events';
import { getContent } from '../../actions';
import { config } from '../../registry/config';
import { defaultApiExpanders } from '../defaultExpanders';
import { answer, setUpBackend } from '../testing/backend';
import { addEndpoints } from '../testing/followAddon';

const backend = setUpBackend();
const send = (request, store = backend.store()) => store.dispatch({ type: 'X', request });

describe('a named endpoint', () => {
  beforeEach(() => addEndpoints(config));

  it.each([
    [{ id: 7 }, '/followers/7'],
    [{ id: 0, page: 0 }, '/followers/0/0'],
    [{ id: 'a/b?c%20', page: null }, '/followers/a%2Fb%3Fc%2520'],
  ])('is filled with %j', async (values, url) => {
    expect(await send({ endpoint: 'followers', values })).toEqual({ url });
  });

  it.each([
    ['followers', {}, 'needs a value for "id"'],
    ['followers', { id: '..' }, 'needs a value for "id"'],
    ['constructor', {}, 'no endpoint "constructor"'],
  ])('%s with %j fails before sending', async (endpoint, values, message) => {
    await expect(send({ endpoint, values })).rejects.toThrow(message);
    expect(backend.types()).toEqual(['X_PENDING', 'X_FAIL']);
    expect(backend.seen).toEqual([]);
  });

  it('brings its options, which a request can override', async () => {
    const request = { endpoint: 'follow', values: { id: 1 } };
    await expect(send(request)).rejects.toMatchObject({ code: 'REFUSED', status: 200 });
    expect(await send({ ...request, successTest: () => true })).toEqual({ url: '/follow/1' });
    expect(backend.seen[0].method).toBe('POST');
  });
});

describe('hooks', () => {
  it('run from the site to the request, and change only this request', async () => {
    const layer = (name) => ({
      beforeSend: (request) => void (request.params.by = (request.params.by ?? '') + name),
      onResponse: (body) => `${body.url ?? body}-${name}`,
    });
    config.settings.requestDefaults = layer('s');
    config.settings.endpoints.e = { path: '/a', params: {}, ...layer('e') };
    const request = { endpoint: 'e', ...layer('r') };
    expect([await send(request), await send(request)]).toEqual(Array(2).fill('/a?by=ser-s-e-r'));
  });

  it('can replace or cancel the request', async () => {
    await send({ path: '/a', beforeSend: async (request) => ({ ...request, path: '/b' }) });
    await expect(send({ path: '/a', beforeSend: () => false })).rejects.toMatchObject({
      code: 'ABORTED',
    });
    expect(backend.urls()).toEqual(['/b']);
  });
});

it('lets a mock answer, fail or pass', async () => {
  config.settings.requestDefaults.mock = ({ url }) => (url === '/a' ? { body: [1] } : undefined);
  expect(await send({ path: '/a' })).toEqual([1]);
  await expect(send({ path: '/b', mock: { status: 418 } })).rejects.toMatchObject({ status: 418 });
  await send({ path: '/c' });
  expect(backend.urls()).toEqual(['/c']);
});

describe('the cache', () => {
  const read = { path: '/a', cache: true };

  it('gives copies, belongs to one store and is emptied by a write', async () => {
    const store = backend.store();
    (await send(read, store)).url = 'changed';
    expect(await send(read, store)).toEqual({ url: '/a' });
    expect(backend.seen).toHaveLength(1);
    await send(read);
    await send({ op: 'post', path: '/w' }, store);
    await send(read, store);
    expect(backend.urls()).toEqual(['/a', '/a', '/w', '/a']);
  });

  it('expires', async () => {
    const store = backend.store();
    await send({ ...read, cache: 60_000 }, store);
    const clock = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_001);
    await send({ ...read, cache: 60_000 }, store);
    clock.mockRestore();
    expect(backend.seen).toHaveLength(2);
  });

  it('keeps neither a failure nor a reply that a write overtook', async () => {
    const store = backend.store();
    backend.replies['/a'] = 'hold';
    const stale = send(read, store);
    await send({ op: 'post', path: '/w' }, store);
    answer(await backend.arrival('/a'), { body: 'stale' });
    await stale;
    backend.replies['/a'] = { status: 500 };
    await expect(send(read, store)).rejects.toMatchObject({ status: 500 });
    backend.replies = {};
    expect(await send(read, store)).toEqual({ url: '/a' });
  });
});

describe('giving up', () => {
  beforeEach(() => void (backend.replies['/a'] = 'hold'));

  it('closes the connection on abort', async () => {
    const controller = new AbortController();
    const done = send({ path: '/a', signal: controller.signal });
    const closed = once((await backend.arrival('/a')).response, 'close');
    controller.abort();
    await expect(done).rejects.toMatchObject({ code: 'ABORTED' });
    await closed;
    expect(backend.types()).toEqual(['X_PENDING', 'X_FAIL']);
  });

  it('gives 504 on a time-out', async () => {
    config.settings.requestDefaults.timeout = 10;
    await expect(send({ path: '/a' })).rejects.toMatchObject({ status: 504, code: 'TIMEOUT' });
  });
});

describe('expanders', () => {
  const token = (exp) => `e30.${Buffer.from(JSON.stringify({ exp })).toString('base64url')}.`;
  async function queryOf(action, initialState) {
    const { url } = await backend.store({ initialState }).dispatch(action);
    return Object.fromEntries(new URL(url, backend.origin).searchParams);
  }

  it.each([
    [{}, 'breadcrumbs,actions,navroot,navigation'],
    [{ userSession: { token: token(1) } }, 'breadcrumbs,actions,navroot,navigation'],
    [{ userSession: { token: token(9e9) } }, 'breadcrumbs,actions,types,navroot,navigation'],
    [
      { site: { data: { features: { multilingual: true } } } },
      'breadcrumbs,actions,navroot,translations,navigation',
    ],
  ])('by default, with %j', async (state, expand) => {
    config.settings.apiExpanders = defaultApiExpanders();
    expect(await queryOf(getContent('/a'), state)).toEqual({
      expand,
      'expand.navigation.depth': '1',
    });
  });

  it('join by path prefix without repeats, and override parameters', async () => {
    config.settings.apiExpanders = [
      { match: '', GET_CONTENT: ['a', 'b'], querystring: { n: 1 } },
      { match: '/città', GET_CONTENT: ['b', 'c'], querystring: (_, soFar) => ({ n: soFar.n + 1 }) },
      { match: '/cit', GET_CONTENT: ['no'] },
      { match: '', OTHER: ['no'] },
    ];
    expect(await queryOf(getContent('/città/x?expand=z,a&n=0&k=v', null, 'sub'))).toEqual({
      expand: 'z,a,b,c',
      n: '2',
      k: 'v',
    });
    expect(await queryOf(getContent(`${backend.origin}/x`))).toEqual({});
  });
});
