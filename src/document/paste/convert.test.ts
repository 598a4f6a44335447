import { readCopiedBlocks, writeCopiedBlocks } from './copiedBlocks';
import { htmlToSlate } from './htmlToSlate';
import { pastedToSlate } from './pastedToSlate';
import type { Pasted } from './pastedToSlate';
import { slateToBlocks } from './slateToBlocks';
import { slateToHtml } from './slateToHtml';
import { brief, GOOGLE_DOCS, WORD } from './testing/samples';

const toBlocks = (pasted: Pasted) => slateToBlocks(pastedToSlate(pasted), () => 'key');
const table = (...rows: string[][]) =>
  `table(tbody(${rows.map((row) => `tr(${row.map((cell) => `td(p(${cell}))`).join('')})`).join('')}))`;

test.each([
  [
    'Word',
    WORD,
    'h1(Harbour walk)p(Meet at the strong(old pier).)ul(li(Boots)ol(li(Waterproof))li(Map))',
  ],
  ['Google Docs, whose bold wrapper is not bold', GOOGLE_DOCS, 'p(Calm strong(em(sea)))'],
  [
    'an item with text and then a list',
    '<ul><li>a<ol><li>b</ol><li>c</ul>',
    'ul(li(a)ol(li(b))li(c))',
  ],
  ['a list beside the items', '<ul><li><p>a</p></li><ul><li><p>b</ul></ul>', 'ul(li(a)ul(li(b)))'],
  ['an item of two paragraphs', '<ol><li><p>a<p>b</ol>', 'ol(li(a\nb))'],
  [
    'line breaks in the source',
    '<p>\n a\r\n<b> b\n</b>\n c <br>\n d<br></p>',
    'p(a strong(b )c\nd)',
  ],
  ['preformatted text', '<pre>a\n  b\n</pre>', 'p(code(a\n  b))'],
  ['text between blocks', 'a<div>b<p>c</p>d</div><x-y>e</x-y>', 'p(a)p(b)p(c)p(d)p(e)'],
  [
    'small headings and quotes',
    '<h6><b>a</b></h6><blockquote><p>b</blockquote>',
    'h4(a)blockquote(b)',
  ],
  [
    'a link',
    '<a href="https://a.example/"><span style="text-decoration:underline">a</span><i>b</i></a>',
    'p(link[https://a.example/](aem(b)))',
  ],
  ['a script link', '<a href=" java&#9;script:x()">a</a><script>b</script>', 'p(a)'],
  ['text about base64', '<p>a;base64,QUJD 1', 'p(a;base64,QUJD 1)'],
  ['sub inside sup', '<sup>a<sub>b</sub></sup>', 'p(sup(a)sub(b))'],
  ['one cell', '<table><tr><td>a</table>', 'p(a)'],
  [
    'merged cells',
    '<table><caption>t</caption><tr><td rowspan=2>a<td colspan=2>b<tr><td>c</table>',
    `p(t)${table(['a', 'b', ''], ['', 'c', ''])}`,
  ],
])('HTML: %s', (_name, html, expected) => {
  expect(brief(htmlToSlate(html))).toBe(expected);
});

test.each([
  ['lines', '\uFEFFa\r\n\r\nb\rc', 'p(a)p(b)p(c)'],
  ['spaces around one line', ' a ', 'p( a )'],
  ['markup', '<b>a</b> 2 * 3 * 4 snake_case_name', 'p(<b>a</b> 2 * 3 * 4 snake_case_name)'],
  ['an address', 'https://a.example/x\n', 'p(link[https://a.example/x](https://a.example/x))'],
  ['cells', 'a\t"b\r\n""c"""\r\n"d"\t\r\n', table(['a', 'b\n"c"'], ['"d"', ''])],
  ['indented lines', '\ta\n\tb', 'p(\ta)p(\tb)'],
  [
    'Markdown',
    '## a\n\n**b** [c](/d) <i>\n\n- e\n  1. f',
    'h2(a)p(strong(b) link[/d](c) <i>)ul(li(e)ol(li(f)))',
  ],
  ['fenced Markdown', '```js\nif (a)\n  b();\n```', 'p(code(if (a)\n  b();))'],
  ['Markdown that would lose a cell', '|a|\n|---|\n|b|42|', 'p(|a|)p(|---|)p(|b|42|)'],
])('text: %s', (_name, text, expected) => {
  expect(brief(pastedToSlate({ text }))).toBe(expected);
});

test('a plain paste reads neither HTML nor Markdown', () => {
  expect(brief(pastedToSlate({ html: '<b>a</b>', text: '**a**', plain: true }))).toBe('p(**a**)');
});

test('blocks are stored in full, with images where they stood', () => {
  const html =
    '<h1>a<a href="https://x.example"><img src="/i.png" alt="i"></a><b>b</b></h1><table><td>c<td>d</table>';
  const cell = (text: string) => ({
    key: 'key',
    type: 'header',
    value: [{ type: 'p', children: [{ text }] }],
  });
  expect(toBlocks({ html })).toEqual([
    { '@type': 'slate', plaintext: 'a', value: [{ type: 'h2', children: [{ text: 'a' }] }] },
    {
      '@type': 'image',
      url: '/i.png',
      alt: 'i',
      align: 'center',
      size: 'l',
      href: [{ '@id': 'https://x.example', title: 'x.example' }],
    },
    { '@type': 'slate', plaintext: 'b', value: [{ type: 'h2', children: [{ text: 'b' }] }] },
    {
      '@type': 'slateTable',
      table: expect.objectContaining({
        fixed: true,
        celled: true,
        rows: [{ key: 'key', cells: [cell('c'), cell('d')] }],
      }),
    },
  ]);
});

test.each([
  ['characters', { html: 'a'.repeat(5_000_001) }],
  ['characters', { text: 'a'.repeat(5_000_001) }],
  ['depth', { html: '<div>'.repeat(200_000) }],
  ['depth', { text: `${'> '.repeat(5_000)}a` }],
  ['blocks', { text: 'a\n'.repeat(2_001) }],
  ['blocks', { html: '<img src=/a>'.repeat(2_001) }],
  ['cells', { html: '<table><td colspan=999999999>a<td>b</table>' }],
  ['cells', { text: 'a\tb\n'.repeat(5_001) }],
])('too much is refused: %s', (limit, pasted) => {
  expect(() => toBlocks(pasted)).toThrow(expect.objectContaining({ limit }));
});

test('an embedded image does not count as text', () => {
  const url = `data:image/png;base64,${'A'.repeat(12_000_000)}`;
  expect(toBlocks({ html: `<img src="${url}">` })[0]?.url === url).toBe(true);
});

test('HTML survives the way through Slate', () => {
  const html =
    '<h2>a &lt;&amp;</h2><p class="callout"><a href="/b" target="_blank"><em>b</em></a><br>c</p>' +
    '<ul><li>d<ol><li>e</li></ol></li></ul>';
  expect(slateToHtml(htmlToSlate(html))).toBe(html);
});

describe('copied blocks', () => {
  const blocks = [
    ...toBlocks({ html: '<ol><li>a<ul><li>b</ul></ol><table><td>c<td>d</table>' }),
    { '@type': 'unheardOf', title: '"é" <\ud800>', extra: [null, { deep: 1 }] },
  ];
  const copy = writeCopiedBlocks({ blocks });

  test('come back whole, and are readable elsewhere', () => {
    expect(readCopiedBlocks(copy)?.blocks).toEqual(blocks);
    expect(copy.text).toBe('1. a\n  - b\nc\td\n"é" <\ud800>');
    expect(copy.html).toContain('<ol><li>a<ul><li>b</li></ul></li></ol><table>');
  });

  test('are ordinary HTML once damaged, or edited in another program', () => {
    expect(readCopiedBlocks({ ...copy, text: `${copy.text} more` })).toBeUndefined();
    expect(readCopiedBlocks({ ...copy, html: copy.html.replace('%7B', '%') })).toBeUndefined();
  });
});
