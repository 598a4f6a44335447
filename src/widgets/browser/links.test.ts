import { config } from '../../registry/config';
import { keepAttributes, linkFromText, readLinks } from './links';

beforeAll(() => {
  config.settings.publicURL = 'https://site.example';
});

test.each([
  [' example.org/a?b ', 'https://example.org/a?b', 'example.org/a?b'],
  ['example.org:8080', 'https://example.org:8080', 'example.org:8080'],
  ['http://example.org', 'http://example.org', 'example.org'],
  ['info@example.org', 'mailto:info@example.org', 'info@example.org'],
  ['tel:+4930123', 'tel:+4930123', '+4930123'],
  ['https://site.example/news', '/news', '/news'],
  ['https://site.example', '/', '/'],
  ['#top', '#top', '#top'],
])('%j links to %s', (typed, url, title) => {
  expect(linkFromText(typed)).toEqual({ '@id': url, title });
});

test.each(['', 'two words', 'https://', 'javascript:void 0', 'Java\tScript:void 0'])(
  '%j is not a link',
  (typed) => expect(linkFromText(typed)).toBeUndefined(),
);

test('reads every stored form of a link, and nothing else', () => {
  const link = { '@id': '/a', title: '/a' };
  for (const value of ['/a', link, [link]]) expect(readLinks(value)).toEqual([link]);
  for (const value of ['', null, []]) expect(readLinks(value)).toEqual([]);
  expect(readLinks([{ uid: 1 }])).toBeUndefined();
});

test('keeps the address, the title and the named attributes', () => {
  const item = { '@id': '/a', title: 'A', Title: 'A', UID: '1' };
  expect(keepAttributes(item, ['Title'])).toEqual({ '@id': '/a', title: 'A', Title: 'A' });
});
