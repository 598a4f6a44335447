import { returnPath } from './returnPath';

test.each([
  ['/login', '/news?page=2', '/news?page=2'],
  ['/login', 'https://example.net/', '/'],
  ['/login', '//example.net', '/'],
  ['/login', '/\\example.net', '/'],
  ['/login', '/logout', '/'],
  ['/login', '/sale-50%', '/'],
])('%s with return_url %s leads to %s', (pathname, wanted, path) => {
  expect(returnPath({ pathname, search: `?return_url=${encodeURIComponent(wanted)}` })).toBe(path);
});
