import { UserError } from '../UserError';

const statement = /^(?:(msgctxt|msgid_plural|msgid|msgstr(?:\[\d+\])?)\s*)?(".*)?$/;
const strings = /^(?:"(?:[^"\\]|\\.)*"\s*)+$/;

/** What may come directly before each keyword. `start` is the start of an entry. */
const follows: Record<string, string[]> = {
  msgctxt: ['start', 'msgstr', 'msgstr[]'],
  msgid: ['start', 'msgctxt', 'msgstr', 'msgstr[]'],
  msgid_plural: ['msgid'],
  msgstr: ['msgid'],
  'msgstr[]': ['msgid_plural', 'msgstr[]'],
};

/**
 * gettext-parser reads past a lost quote or a missing keyword, and writing that result back would
 * destroy translations. So the shape of the file is checked first.
 */
export function checkPoSyntax(text: string, name: string): void {
  const firstLines = new Map<string, number>();
  let previous = 'start';
  let key = '';
  let entryLine = 0;
  const fail = (line: number, reason: string): never => {
    throw new UserError(`${name}:${line}: ${reason}`);
  };

  for (const [index, raw] of text.split('\n').entries()) {
    const [line, number] = [raw.trim(), index + 1];
    if (!line || line.startsWith('#')) continue;
    const [matched, word, value = ''] = statement.exec(line) ?? [];
    if (!matched) fail(number, 'expected msgid, msgstr, a text in double quotes or a # comment.');
    if (!strings.test(value))
      fail(number, 'the text needs a double quote at each end. Write \\" for one inside it.');
    const keyword = word?.replace(/\d+/, '');
    if (!keyword && previous === 'start') fail(number, 'this text belongs to no msgid or msgstr.');
    if (keyword) {
      if (!follows[keyword]?.includes(previous))
        fail(number, `${word} is out of place. Each msgid needs one msgstr after it.`);
      if (keyword === 'msgctxt' || (keyword === 'msgid' && previous !== 'msgctxt'))
        [key, entryLine] = ['', number];
      if (previous === 'msgid') {
        const first = firstLines.get(key);
        if (first) fail(entryLine, `this msgid is already on line ${first}. Keep one of the two.`);
        firstLines.set(key, entryLine);
      }
      key += '\n';
      previous = keyword;
    }
    key += value.slice(1, -1);
  }
  if (!/^(start|msgstr)/.test(previous)) fail(entryLine, 'this msgid has no msgstr.');
}
