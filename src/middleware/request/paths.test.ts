import fc from 'fast-check';
import { config } from '../../registry/config';
import { formatAddress, parseAddress, toQuery } from './paths';

const normal = (address) => formatAddress(parseAddress(address));
beforeAll(() => void (config.settings.publicURL = 'https://site.example'));

it.each([
  ['', '/'],
  ['@site', '/@site'],
  ['//@navigation', '/@navigation'],
  ['/città', '/citt%C3%A0'],
  ['/citt%C3%A0/a b', '/citt%C3%A0/a%20b'],
  ['/100%', '/100%25'],
  ['/50%de', '/50%25de'],
  ['/a/../../%2e%2e/b', '/b'],
  ['/a?q=salt+%26+pepper#top', '/a?q=salt%20%26%20pepper'],
  ['https://site.example/++api++?a=1', '/?a=1'],
])('%j is sent as %j', (address, sent) => expect(normal(address)).toBe(sent));

it('takes a look-alike host for external', () => {
  expect(parseAddress('https://site.example.other.example/a').external).toBe(true);
});

it('writes lists and nested values as Plone reads them', () => {
  expect(toQuery({ a: [1, 2], path: { depth: 0 }, none: null })).toEqual([
    ['a', '1'],
    ['a', '2'],
    ['path.depth', '0'],
  ]);
});

it('encodes any path once, and a second pass changes nothing', () => {
  const piece = fc.oneof(
    fc.constantFrom('/', '%', '%20', '%C3', '.', '?', '&', '=', '\\', ' '),
    fc.string({ unit: 'grapheme', maxLength: 3 }),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const sent = normal(`/${pieces.join('')}`);
      expect(sent).toMatch(/^\/(?!\/)[!-~]*$/);
      expect(() => decodeURIComponent(sent)).not.toThrow();
      expect(normal(sent)).toBe(sent);
    }),
    { seed: 1, numRuns: 500 },
  );
});
