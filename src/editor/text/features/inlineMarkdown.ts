import { Editor, Text, Transforms } from 'slate';
import { linkFromText } from '../../../widgets/browser/links';
import { setLink } from '../commands/links';
import { hasMark } from '../commands/marks';
import { deleteBeforeCaret, rangeBeforeCaret, textBeforeCaret } from '../model/caretText';
import { markKey } from '../model/nodeTypes';
import type { TextHost } from '../TextHost';
import type { TextFeature } from './types';

// A sign inside a word, as in snake_case or 2*3*4, opens nothing.
const PAIRS: Array<[RegExp, string]> = [
  [/(`)([^`]+)`$/, 'code'],
  [/(?<![\w*])(\*\*)(?!\s)([^*]+)(?<!\s)\*\*$/, 'strong'],
  [/(?<![\w*])(\*)(?!\s)([^*]+)(?<!\s)\*$/, 'em'],
  [/(?<![^\s(])(__)(?!\s)([^_]+)(?<!\s)__$/, 'strong'],
  [/(?<![^\s(])(_)(?!\s)([^_]+)(?<!\s)_$/, 'em'],
  [/(~~)(?!\s)([^~]+)(?<!\s)~~$/, 'del'],
];
const LINK = /\[([^[\]]+)\]\(((?:[^\s()]|\([^\s()]*\))+)\)$/;

/** Removes the signs around the `length` characters that were just closed. */
function strip(editor: Editor, opening: number, length: number, closing: number): void {
  deleteBeforeCaret(editor, closing);
  deleteBeforeCaret(editor, opening + length, length);
}

function convert(host: TextHost, typed: string): void {
  const { editor } = host;
  const [, label, address = ''] = LINK.exec(typed) ?? [];
  if (label && linkFromText(address)) {
    return host.step(() => {
      strip(editor, 1, label.length, address.length + 3);
      setLink(editor, { address }, rangeBeforeCaret(editor, label.length));
    });
  }
  for (const [pair, mark] of PAIRS) {
    const [, sign, inner] = pair.exec(typed) ?? [];
    if (!sign || !inner) continue;
    return host.step(() => {
      strip(editor, sign.length, inner.length, sign.length);
      const at = rangeBeforeCaret(editor, inner.length);
      Transforms.setNodes(
        editor,
        { [markKey(mark)]: true },
        { at, match: Text.isText, split: true },
      );
      Editor.removeMark(editor, markKey(mark));
    });
  }
}

/** `**bold**`, `[text](address)` and their kin, as the closing sign is typed. */
export const inlineMarkdown: TextFeature<TextHost> = {
  extend(host) {
    const { editor } = host;
    const { insertText } = editor;
    editor.insertText = (text, options) => {
      insertText(text, options);
      const typed = /^[`*_~)]$/.test(text) && !hasMark(editor, 'code') && textBeforeCaret(editor);
      if (!typed) return;
      const isInOpenCode = typed.split('`').length % 2 === 0;
      if (!isInOpenCode) convert(host, typed);
    };
  },
};
