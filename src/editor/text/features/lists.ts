import { Editor, Element, Transforms } from 'slate';
import type { Node } from 'slate';
import { spreadIntoBlocks } from '../commands/spreadIntoBlocks';
import { isBlank } from '../model/createTextEditor';
import type { TextFeature } from './types';

const isItem = (node: Node): node is Element => Element.isElement(node) && node.type === 'li';

/** Enter in a list starts an item. In an empty item of the outermost list, it leaves the list. */
export const lists: TextFeature = {
  extend(session) {
    const { editor } = session;
    const { insertBreak } = editor;
    editor.insertBreak = () => {
      const [item, at] = Editor.above(editor, { match: isItem }) ?? [];
      if (!item || !at) return insertBreak();
      if (!isBlank(item) || at.length > 2) {
        return Transforms.splitNodes(editor, { match: isItem, always: true });
      }
      Transforms.setNodes(editor, { type: 'p' }, { at });
      Transforms.liftNodes(editor, { at });
      spreadIntoBlocks(session);
    };
  },
};
