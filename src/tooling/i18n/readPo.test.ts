import path from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { scratchProject, writeFiles } from '../testing/scratchProject';
import { entriesOf, readPo } from './readPo';
import { updatedPo } from './writePo';

const root = scratchProject({});
function parse(content: string | Buffer) {
  writeFiles(root, { 'volto.po': content });
  return readPo(path.join(root, 'volto.po'));
}
const file = (charset = 'UTF-8') =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\n\n# Checked\nmsgid "Size"\nmsgstr ""\n"Größe "\n"€"\n`;

it.each<[string, string | Buffer]>([
  ['a byte order mark', `\uFEFF${file()}`],
  ['CRLF', file().replaceAll('\n', '\r\n')],
  ['CR', file().replaceAll('\n', '\r')],
  ['UTF-16 LE', iconv.encode(file(), 'utf-16le', { addBOM: true })],
  ['UTF-16 BE with no mark', iconv.encode(file(), 'utf-16be')],
  ['UTF-32', iconv.encode(file(), 'utf-32le', { addBOM: true })],
  ['a declared code page', iconv.encode(file('windows-1252'), 'windows-1252')],
  ['UTF-8 under an old header', file('ISO-8859-1')],
  ["a template's placeholder charset", file('CHARSET')],
])('reads a file with %s', (_, content) => {
  expect(entriesOf(parse(content))).toEqual([
    { msgid: 'Size', msgstr: ['Größe €'], comments: { translator: 'Checked' } },
  ]);
});

it.each<[string, string | Buffer, RegExp]>([
  [
    'an undeclared code page',
    iconv.encode(file(), 'windows-1252'),
    /volto.po:7: this line is not valid UTF-8/,
  ],
  [
    'a lost quote',
    'msgid "a"\nmsgstr "b\n\nmsgid "c"\nmsgstr "d"',
    /volto.po:2: the text needs a double quote/,
  ],
  ['a bare quote', 'msgid "a"\nmsgstr "say "b" now"', /volto.po:2: /],
  ['a lost msgstr', 'msgid "a"\n\nmsgid "c"\nmsgstr "d"', /volto.po:3: msgid is out of place/],
  ['a cut-off end', 'msgid "a"\nmsgstr "b"\nmsgid "c"\n', /volto.po:3: this msgid has no msgstr/],
  ['a merge conflict', 'msgid "a"\n<<<<<<< HEAD\nmsgstr "b"', /volto.po:2: expected/],
  [
    'a repeated id',
    'msgid "ab"\nmsgstr "1"\nmsgid ""\n"a"\n"b"\nmsgstr "2"',
    /volto.po:3: .* already on line 1/,
  ],
])('gives the line of %s', (_, content, message) => {
  expect(() => parse(content)).toThrow(message);
});

it('reads back whatever it writes', () => {
  const unit = fc.constantFrom(...'ab "\\\n\t#{}%ß日😀', 'long word '.repeat(5));
  const text = fc.string({ unit, minLength: 1, maxLength: 30 });
  const roundTrip = fc.property(text, text, (id, translation) => {
    const old = {
      charset: 'utf-8',
      headers: {},
      translations: { '': { [id]: { msgid: id, msgstr: [translation] } } },
    };
    const written = updatedPo([{ id, defaultMessage: id, files: ['src/a.ts'] }], old);
    expect(entriesOf(parse(written))).toMatchObject([{ msgid: id, msgstr: [translation] }]);
  });
  fc.assert(roundTrip, { seed: 1 });
});
