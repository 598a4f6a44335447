/** @jest-environment jsdom */
import { setLink, removeLink } from './commands/links';
import { Writer } from './testing/Writer';

beforeEach(() => jest.useFakeTimers());

// An X that is typed last shows where the caret was left.
const gives = (start, keys, result) => expect(new Writer(start).type(keys).markup).toBe(result);
const ul = (...items) =>
  `<ul>${items.map((item) => (/^<[uo]l>/.test(item) ? item : `<li>${item}</li>`)).join('')}</ul>`;
const ol = (...items) => ul(...items).replace(/^<ul>(.*)<\/ul>$/, '<ol>$1</ol>');

test.each([
  ['<p>|a|</p>', '{mod+u}{mod+shift+x}{mod+e}', '<p><u><del><code>a</code></del></u></p>'],
  ['<p>|a|</p>', '{mod+,}{mod+.}', '<p><sup>a</sup></p>'],
  ['<p>H|</p>', '{mod+.}{mod+,}2{mod+,}O', '<p>H<sub>2</sub>O</p>'],
  ['<p>|<sup>a</sup>b|</p>', '{mod+,}', '<p><sub>ab</sub></p>'],
  ['<p><strong>|a</strong>b|</p>', '{mod+b}', '<p><strong>ab</strong></p>'],
  ['<p>a|<strong>b</strong>|c</p>', '{mod+b}', '<p>abc</p>'],
  ['<p>|<em>a</em><u>b</u>|</p>', '{mod+\\}', '<p>ab</p>'],
])('marks: %s %s', gives);

test.each([
  ['<p>a|b</p>', '{mod+alt+2}X', '<h2>aXb</h2>'],
  ['<h2>a|</h2>', '{mod+alt+2}', '<p>a</p>'],
  ['<h3>a|</h3>', '{mod+shift+9}', '<blockquote>a</blockquote>'],
  ['<callout>|a</callout>', '{backspace}X', '<p>Xa</p>'],
  ['<h2>|</h2>', '{backspace}X', '<p>X</p>'],
  ['<p>a</p><h2>|b</h2>', '{backspace}X', '<p>aXb</p>'],
  [ul('a', 'b|', 'c'), '{mod+alt+3}X', `${ul('a')}<h3>bX</h3>${ul('c')}`],
  [ul('|a', 'b|'), '{mod+shift+8}', '<p>a</p><p>b</p>'],
  [ul('a|', ul('b'), 'c'), '{mod+shift+7}', ol('a', ul('b'), 'c')],
  [ul('a', ul('b|', 'c')), '{mod+shift+7}', ul('a', ol('b', 'c'))],
])('formats: %s %s', gives);

test.each([
  [ul('a', 'b|'), '{tab}X', ul('a', ul('bX'))],
  [ul('a', 'b|', ol('c'), 'd'), '{tab}', ul('a', ul('b', ol('c')), 'd')],
  [ul('a', ol('b'), 'c|'), '{tab}', ul('a', ol('b', 'c'))],
  [ul('a', '|b', 'c|'), '{tab}', ul('a', ul('b', 'c'))],
  [ul('a', ul('b|', 'c')), '{shift+tab}X', ul('a', 'bX', ul('c'))],
  [ul('a', ol('b|')), '{enter}{enter}X', ul('a', ol('b'), 'X')],
  [ul('a', ul('b|')), '{enter}{enter}{enter}X', `${ul('a', ul('b'))}<p>X</p>`],
  [ul('a', ul('|b')), '{backspace}{backspace}{backspace}X', ul('aXb')],
  [ul('|a', ul('b')), '{backspace}', `<p>a</p>${ul('b')}`],
  [ul('a|', ul('b'), 'c'), '{delete}X', ul('aXb', 'c')],
  [ul(`a|${ol('b')}`), '{enter}X', ul('a', 'X', ol('b'))],
  [ul(`a${ol('b|')}`), '{shift+tab}', ul('a', 'b')],
  [`${ul('a', ul('b'))}<p>|c</p>`, '{backspace}X', ul('a', ul('bXc'))],
])('lists: %s %s', gives);

test.each([
  ['<p>a|</p>', '{tab}{shift+tab}{mod+k}', ['tab', 'shift+tab', 'mod+k']],
  [ul('a|'), '{tab}{shift+tab}', ['tab', 'shift+tab']],
  [ul('a', 'b|'), '{tab}{tab}', ['tab']],
  ['<p>|a|</p>', '{mod+k}', []],
  ['<p><link /x>a|b</link></p>', '{mod+k}', []],
])('keys with nothing to do are passed on: %s %s', (start, keys, passed) => {
  expect(new Writer(start).type(keys).passed).toEqual(passed);
});

test.each([
  ['# ', '<h2>X</h2>'],
  ['## ', '<h2>X</h2>'],
  ['### ', '<h3>X</h3>'],
  ['#### ', '<h4>X</h4>'],
  ['- ', ul('X')],
  ['* ', ul('X')],
  ['1. ', ol('X')],
  ['> ', '<blockquote>X</blockquote>'],
  ['! ', '<callout>X</callout>'],
  ['a **b c**', '<p>a <strong>b c</strong>X</p>'],
  ['__b__', '<p><strong>b</strong>X</p>'],
  ['*b*', '<p><em>b</em>X</p>'],
  ['_b_', '<p><em>b</em>X</p>'],
  ['~~b~~', '<p><del>b</del>X</p>'],
  ['`*b*`', '<p><code>*b*</code>X</p>'],
  ['[a b](/news)', '<p><link /news>a b</link>X</p>'],
  ['www.example.org ', '<p><link https://www.example.org>www.example.org</link> X</p>'],
  ['(https://a.org/b_(c)). ', '<p>(<link https://a.org/b_(c)>https://a.org/b_(c)</link>). X</p>'],
  ['to a@b.org, ', '<p>to <link mailto:a@b.org>a@b.org</link>, X</p>'],
])('"%s" is converted, and one undo gives it back', (typed, result) => {
  gives('<p>|</p>', `${typed}X`, result);
  gives('<p>|</p>', `${typed}{mod+z}X`, `<p>${typed}X</p>`);
});

test.each([
  'a - b',
  '2*3*4',
  'snake_case_name',
  'a * b * c',
  '[a](javascript:b)',
  'index.html ',
  '/',
])('"%s" stays as typed', (typed) => gives('<p>|</p>', typed, `<p>${typed}</p>`));

test.each([
  ['<h2>|</h2>', '1. a', '<h2>1. a</h2>'],
  ['<p>|</p>', '**a *b* c**', '<p><strong>a <em>b</em> c</strong></p>'],
  ['<p>|</p>', 'http://a.org{enter}X', '<p><link http://a.org>http://a.org</link></p><p>X</p>'],
  ['<p><link /x>www.a.org|</link></p>', ' X', '<p><link /x>www.a.org</link> X</p>'],
])('typing: %s %s', gives);

test.each([
  ['<p>a|b|c</p>', 'example.org', '<p>a<link https://example.org>b</link>c</p>'],
  ['<p><link /x>a|b</link></p>', '/y', '<p><link /y>ab</link></p>'],
  ['<p>|a<link /x>b</link>c|</p>', '/y', '<p><link /y>abc</link></p>'],
  [ul('|a', 'b|'), '/y', ul('<link /y>a</link>', '<link /y>b</link>')],
  ['<p>|a|</p>', ' Java\tScript:alert(1)', '<p>a</p>'],
  ['<p>|a|</p>', 'data:text/html,a', '<p>a</p>'],
  ['<p>a<link /x>b|c</link></p>', null, '<p>abc</p>'],
])('linking %s to %s', (start, address, result) => {
  const writer = new Writer(start);
  const { session } = writer;
  session.step(() => (address ? setLink(session.editor, { address }) : removeLink(session.editor)));
  expect(writer.markup).toBe(result);
});
