import { formatLines } from '../commands/formatLines';
import { hasMark } from '../commands/marks';
import { deleteBeforeCaret, textBeforeCaret } from '../model/caretText';
import { formatOf, selectedLines } from '../model/lines';
import { isList } from '../model/nodeTypes';
import type { TextHost } from '../TextHost';
import type { TextFeature } from './types';

// The page's title is its only first-level heading.
const PREFIXES: Array<[RegExp, string]> = [
  [/^##?\s$/, 'h2'],
  [/^###\s$/, 'h3'],
  [/^####\s$/, 'h4'],
  [/^[-*+]\s$/, 'ul'],
  [/^1[.)]\s$/, 'ol'],
  [/^>\s$/, 'blockquote'],
  [/^!\s$/, 'callout'],
];

/** `## `, `- ` and their kin at the start of a line. */
export const blockMarkdown: TextFeature<TextHost> = {
  extend(host) {
    const { editor } = host;
    const { insertText } = editor;
    editor.insertText = (text, options) => {
      insertText(text, options);
      const typed = (text.endsWith(' ') && textBeforeCaret(editor)) || '';
      const type = PREFIXES.find(([prefix]) => prefix.test(typed))?.[1];
      const line = type && selectedLines(editor)[0];
      if (!line || hasMark(editor, 'code')) return;
      // A heading may well begin with "1. ".
      const current = formatOf(line);
      if (current === type || (/^h\d$/.test(current) && isList({ type }))) return;
      host.step(() => {
        deleteBeforeCaret(editor, typed.length);
        formatLines(host, type);
      });
    };
  },
};
