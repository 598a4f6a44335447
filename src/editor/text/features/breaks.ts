import { Editor, Transforms } from 'slate';
import { isSlateElement } from '../../../document/plaintext';
import { isBlank } from '../model/createTextEditor';
import type { TextHost } from '../TextHost';
import type { TextFeature } from './types';

/** Enter starts a new block and Shift+Enter a new line. */
export const breaks: TextFeature<TextHost> = {
  extend(host) {
    const { editor } = host;
    editor.insertSoftBreak = () => editor.insertText('\n');
    editor.insertBreak = () => {
      Transforms.splitNodes(editor, { always: true });
      // An empty half of a heading or a quote is an ordinary paragraph.
      editor.children.forEach((node, index) => {
        if (!isSlateElement(node) || !isBlank(node) || Editor.hasBlocks(editor, node)) return;
        Transforms.setNodes(editor, { type: 'p' }, { at: [index] });
      });
      host.spread();
    };
  },
};
