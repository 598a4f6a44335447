import fc from 'fast-check';
import { readSiteQuery, writeSiteQuery } from './siteQuery';
import { asPrefixes, asWords } from './typedText';

test.each([
  ['salt & pepper', 'salt* pepper*', 'salt pepper'],
  ['("salt" AND -pepper?', 'salt* AND* pepper*', 'salt "AND" pepper'],
  ['not', 'not*', '"not"'],
  ['Café 東京', 'Café* 東京*', 'Café 東京'],
  ['* ) " _', '', ''],
])('%s is only words', (text, prefixes, words) => {
  expect([asPrefixes(text), asWords(text)]).toEqual([prefixes, words]);
});

test('reads a link from Volto', () => {
  const search =
    '?SearchableText=salt%20%26%20pepper&Subject:list=a&Subject=b&path=/news/&sort_on=effective&sort_order=reverse';
  expect(readSiteQuery(search)).toMatchObject({
    text: 'salt & pepper',
    Subject: ['b', 'a'],
    path: '/news',
    sortOn: 'effective',
    sortOrder: 'descending',
  });
});

test.each(['news', '//a', '/a/..', '/@users', '/a?b', '/++api++', '/%2e%2e', 'https://a.example'])(
  'the path %s is ignored',
  (path) => expect(readSiteQuery(`path=${encodeURIComponent(path)}`).path).toBe(''),
);

test('whatever was read is written so that it reads the same', () => {
  const name = fc.constantFrom('SearchableText', 'Subject', 'path', 'sort_on', 'page');
  const value = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom('/a b', '-effective', '3'),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(name, value)), (pairs) => {
      const query = readSiteQuery(String(new URLSearchParams(pairs)));
      expect(readSiteQuery(writeSiteQuery(query))).toEqual(query);
    }),
    { seed: 5 },
  );
});
