import { textBeforeCaret } from '../model/caretText';
import type { TextFeature } from './types';

/** A slash typed at the start of a line opens the menu of formats and blocks. */
export const slash: TextFeature = {
  extend(session) {
    const { editor } = session;
    const { insertText } = editor;
    editor.insertText = (text, options) => {
      insertText(text, options);
      if (text === '/' && textBeforeCaret(editor) === '/') session.show('slash');
    };
  },
};
