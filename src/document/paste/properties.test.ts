import fc from 'fast-check';
import { blockToSlate } from './blockToSlate';
import { pastedToSlate } from './pastedToSlate';
import type { Pasted } from './pastedToSlate';
import { slateToBlocks } from './slateToBlocks';
import { slateToText } from './slateToText';
import { textOnly } from './textOnly';

const settings = { seed: 4, numRuns: 400 };
const toBlocks = (pasted: Pasted) => slateToBlocks(pastedToSlate(pasted), () => 'key');

const tags =
  `p div span b i a ul ol li table tbody tfoot tr td th caption h1 h5 pre blockquote br img
  dl dd sup font o:p figure button details svg`.split(/\s+/);
const attributes = ['', ' colspan=2', ' rowspan=3', ' href="/a"', ' style="mso-list:l0 level2"'];
const tagSoup = fc.constantFrom(
  ...tags.flatMap((tag) => [`</${tag}>`, ...attributes.map((one) => `<${tag}${one}>`)]),
);
const textSigns = fc.constantFrom(
  ...'# |- |1. |> |**|_|`|```\n|[|](/a)|]: |![|"|\t|\n|\n\n|\r\n|    |<|>|\\|&'.split('|'),
  '|',
  '\n|---|\n',
);

/** Markup in any order, with a word of its own after most pieces. */
const withWords = (markup: fc.Arbitrary<string>) =>
  fc.array(fc.tuple(markup, fc.boolean()), { maxLength: 40, size: 'max' }).map((pieces) => {
    const words = pieces.map(([, has], at) => (has ? `zq${'x'.repeat(at)}w` : ''));
    const source = pieces.map(([piece], at) => piece + words[at]).join('');
    return { source, words: words.filter(Boolean).sort() };
  });
const wordsIn = (text: string) => (text.match(/zqx*w/g) ?? []).sort();

test('each word of any HTML arrives once, also where only text is allowed', () => {
  fc.assert(
    fc.property(withWords(tagSoup), ({ source, words }) => {
      const nodes = toBlocks({ html: source }).flatMap((block) => blockToSlate(block));
      expect(wordsIn(slateToText(nodes))).toEqual(words);
      expect(wordsIn(slateToText(textOnly(nodes)))).toEqual(words);
    }),
    settings,
  );
});

test('each word of any text, Markdown or spreadsheet arrives', () => {
  fc.assert(
    fc.property(withWords(textSigns), ({ source, words }) => {
      const arrived = wordsIn(JSON.stringify(toBlocks({ text: source })));
      expect([...new Set(arrived)]).toEqual(words);
    }),
    settings,
  );
});

const addresses = [
  'javascript:run()',
  ' JaVa\tScRiPt:run()',
  '&#106;avascript:run()',
  '\u0001javascript:run()',
  'vbscript:run()',
  'data:text/html,run()',
  'data:image/svg+xml;base64,run()',
];
const scripts = fc.constantFrom(
  '<script>run()</script>',
  '<svg onload=run()><script>run()</script></svg>',
  '<style>a{b:expression(run())}</style>',
  '<p onclick="run()" style="background:url(javascript:run())">a',
  '<img src=/a onerror=run()>',
  '<iframe srcdoc="<script>run()</script>"></iframe>',
  ...addresses.flatMap((url) => [
    `<a href="${url}">a</a>`,
    `<a href="${url}"><img src="${url}"></a>`,
    `<iframe src="${url}"></iframe>`,
    `<svg><a xlink:href="${url}">a</a></svg>`,
    `<object data="${url}"></object>`,
    `\n\n# [a](${url}) ![b](${url})\n\n`.replace(/\t/g, ''),
  ]),
);

test('script is at most text, and never an address or an attribute', () => {
  const soup = fc.array(fc.oneof(tagSoup, scripts), { maxLength: 25, size: 'max' });
  const withoutText = (key: string, value: unknown) => (/^(plain)?text$/.test(key) ? '' : value);
  fc.assert(
    fc.property(soup, fc.constantFrom('html', 'text'), (pieces, format) => {
      const stored = JSON.stringify(toBlocks({ [format]: pieces.join('') }), withoutText);
      expect(stored).not.toMatch(/run\(|script|iframe|svg|object|style/i);
    }),
    settings,
  );
});
