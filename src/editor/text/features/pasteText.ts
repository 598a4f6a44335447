import { Transforms } from 'slate';
import { spreadIntoBlocks } from '../commands/spreadIntoBlocks';
import type { TextFeature } from './types';

/** Pastes plain text. Each line becomes a block, or an item inside a list. */
export const pasteText: TextFeature = {
  extend(session) {
    const { editor } = session;
    editor.insertData = (clipboard) => {
      const lines = clipboard.getData('text/plain').split(/[\r\n]+/);
      lines.filter(Boolean).forEach((line, index) => {
        if (index > 0) Transforms.splitNodes(editor, { always: true });
        editor.insertText(line);
      });
      spreadIntoBlocks(session);
    };
  },
};
