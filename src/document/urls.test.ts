import fc from 'fast-check';
import { config } from '../registry/config';
import { flattenToAppURL, getBaseUrl, isInternalURL, toPublicURL } from './appUrls';
import { isSafeUrl } from './urls';

const SITE = 'https://example.org';
Object.assign(config.settings, {
  publicURL: SITE,
  nonContentRoutes: ['/edit', /\/controlpanel\/.*$/],
});

const pieces = [
  SITE,
  '/',
  '\\',
  '\t',
  '\n',
  ' ',
  ':',
  '.',
  '@',
  '?',
  '#',
  'a',
  'java',
  'script',
  'JavaScript:',
  'http:',
];
const addresses = fc
  .array(fc.constantFrom(...pieces), { maxLength: 6 })
  .map((parts) => parts.join(''));
const asBrowserReads = (url: string) => (URL.canParse(url, SITE) ? new URL(url, SITE) : undefined);
const runs = { seed: 7, numRuns: 5000 };

test.each([
  [`${SITE}/news?a#b`, '/news?a#b'],
  [SITE, ''],
  [`${SITE}#top`, '/#top'],
  [`${SITE}.example.net/news`, `${SITE}.example.net/news`],
  [`${SITE}:8080/news`, `${SITE}:8080/news`],
])('%s flattens to "%s"', (url, path) => expect(flattenToAppURL(url)).toBe(path));

test('a path becomes public, and an outside address stays', () => {
  expect([toPublicURL('/a'), toPublicURL('mailto:a@b.c')]).toEqual([`${SITE}/a`, 'mailto:a@b.c']);
});

test('what counts as internal stays on the site in a browser', () => {
  fc.assert(
    fc.property(addresses.filter(isInternalURL), (url) => {
      expect(asBrowserReads(flattenToAppURL(url))?.origin).toBe(SITE);
    }),
    runs,
  );
});

test('what counts as safe is no script to a browser', () => {
  fc.assert(
    fc.property(
      addresses.filter(isSafeUrl),
      (url) => asBrowserReads(url)?.protocol !== 'javascript:',
    ),
    runs,
  );
});

test.each([
  ['/news/edit?x=1', '/news'],
  ['/edit', ''],
  ['/news/', '/news'],
  ['/credit', '/credit'],
  ['/controlpanel/users', ''],
])('the content behind %s is "%s"', (url, path) => expect(getBaseUrl(url)).toBe(path));
