import { setUpBackend, SITE } from '../middleware/testing/backend';
import * as actions from '.';

const backend = setUpBackend();

it.each([
  [
    'getContent',
    ['/a b', 0, null, 2, true],
    'GET /a%20b/@history/0?b_start=25&b_size=25&fullobjects=true',
  ],
  [
    'searchContent',
    ['/', { SearchableText: 'salt & pepper', portal_type: ['A', 'B'] }],
    'GET /@search?SearchableText=salt%20%26%20pepper*&portal_type=A&portal_type=B',
  ],
  ['getSchema', ['News Item'], 'GET /@types/News%20Item'],
  ['getTypes', ['/a/'], 'GET /a/@types'],
  ['getNavigation', ['', 2], 'GET /@navigation?expand.navigation.depth=2'],
  ['getBreadcrumbs', [`${SITE}/a`], 'GET /a/@breadcrumbs'],
  ['listActions', ['/a?x=1'], 'GET /a/@actions?x=1'],
  ['getNavroot', ['/città'], 'GET /citt%C3%A0/@navroot'],
  ['getWorkflow', ['/a'], 'GET /a/@workflow'],
  ['transitionWorkflow', [`${SITE}/a/@workflow/publish`], 'POST /a/@workflow/publish'],
  ['getUser', ['a/b'], 'GET /@users/a%2Fb'],
  [
    'getVocabulary',
    [{ vocabNameOrURL: 'a.B', query: 'x&', size: -1 }],
    'GET /@vocabularies/a.B?b_start=0&b_size=-1&title=x%26',
  ],
  ['getVocabulary', [{ vocabNameOrURL: `${SITE}/a/@sources/f` }], 'GET /a/@sources/f?b_start=0'],
  ['loginRenew', [], 'POST /@login-renew'],
])('%s(%j)', async (name, args, expected) => {
  await backend.store().dispatch(actions[name](...args));
  expect(backend.seen.map(({ method, url }) => `${method} ${url}`)).toEqual([expected]);
});
