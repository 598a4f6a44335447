import { safeAddress } from './safeAddress';

test.each([
  ['/news/the-herons-came-back-to-the-estuary', '/news/the-herons-came-back-to-the-estuary'],
  ['/++api++/@search?b_size=5&SearchableText=pay', '/++api++/@search?b_size=5&SearchableText=…'],
  [
    '/?expand=actions,types&expand.navigation.depth=1',
    '/?expand=actions,types&expand.navigation.depth=1',
  ],
  ['/passwordreset/abc?userid=ada', '/passwordreset/…?userid=…'],
  ['/login?password=hunter2&came_from=/passwordreset/abc&bare', '/login?password=…&came_from=…&…'],
  ['/confirm/0123456789abcdef0123456789abcdef', '/confirm/…'],
  ['/confirm/eyJhbGciOi.eyJzdWIi.c2ln-_/done', '/confirm/…/done'],
  ['/page;session=abc', '/…'],
  ['https://ada:hunter2@example.org/hooks/key?x=1', 'https://example.org/…'],
])('%s is logged as %s', (address, logged) => {
  expect(safeAddress(address)).toBe(logged);
});
