import { Editor } from 'slate';
import { setLink } from '../commands/links';
import { hasMark } from '../commands/marks';
import { rangeBeforeCaret, textBeforeCaret } from '../model/caretText';
import { isLink } from '../model/nodeTypes';
import type { TextHost } from '../TextHost';
import type { TextFeature } from './types';

const ADDRESS = /^(?:(?:https?:\/\/|www\.)[\p{L}\d]\S*|[\w.+-]+@[\w-]+(?:\.[\w-]+)+)$/iu;

/** The word without the sentence's punctuation. A bracket that the address opened is its own. */
function trimEnd(word: string): string {
  const isUnopened = word.endsWith(')') && word.split(')').length > word.split('(').length;
  return isUnopened || /[.,;:!?"'”’]$/.test(word) ? trimEnd(word.slice(0, -1)) : word;
}

/** Links the word that ends `gap` characters before the caret, if it is an address. */
function linkLastWord(host: TextHost, gap: number): void {
  const { editor } = host;
  const before = textBeforeCaret(editor) ?? '';
  const last =
    before
      .slice(0, before.length - gap)
      .split(/\s/)
      .at(-1) ?? '';
  const word = last.replace(/^[("'“‘]+/, '');
  if (!/[:@]|^www/i.test(word) || hasMark(editor, 'code')) return;
  const address = trimEnd(word);
  if (!ADDRESS.test(address)) return;
  const at = rangeBeforeCaret(editor, word.length + gap, word.length - address.length + gap);
  const [linked] = Editor.nodes(editor, { at, match: isLink });
  if (!linked) host.step(() => setLink(editor, { address }, at));
}

/** A typed web or mail address becomes a link at the next space or Enter. */
export const autolink: TextFeature<TextHost> = {
  extend(host) {
    const { editor } = host;
    const { insertText, insertBreak } = editor;
    editor.insertText = (text, options) => {
      insertText(text, options);
      if (text === ' ' || text === '\n') linkLastWord(host, 1);
    };
    editor.insertBreak = () => {
      linkLastWord(host, 0);
      insertBreak();
    };
  },
};
