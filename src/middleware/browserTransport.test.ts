import { getContent, getSite } from '../actions';
import { browserTransport } from './browserTransport';
import { setUpBackend } from './testing/backend';

const backend = setUpBackend();
const dispatch = (action) => backend.store({ transport: browserTransport }).dispatch(action);

beforeEach(() => void (globalThis.window = { location: { origin: backend.origin } }));
afterEach(() => delete globalThis.window);

it('asks for a cookie session on the site only', async () => {
  await dispatch(getSite());
  await dispatch(getContent(`${backend.origin}/other`));
  expect(backend.seen.map(({ url, headers }) => [url, headers['x-quoin-session']])).toEqual([
    ['/++api++/@site', 'cookie'],
    ['/other', undefined],
  ]);
});

it('tells where a redirect led', async () => {
  backend.replies['/++api++/old'] = {
    status: 302,
    headers: { location: '/++api++/new?expand=a&b=1' },
  };
  await expect(dispatch(getContent('/old'))).rejects.toMatchObject({ code: 301, url: '/new?b=1' });
});
