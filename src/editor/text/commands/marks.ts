import { Editor, Range, Text } from 'slate';
import { markKey } from '../model/nodeTypes';

const OPPOSITES: Record<string, string> = { sub: 'sup', sup: 'sub' };

/** Whether all the selected text has the mark, or what is typed next will. */
export function hasMark(editor: Editor, mark: string): boolean {
  const { selection } = editor;
  if (!selection || Range.isCollapsed(selection)) return !!Editor.marks(editor)?.[markKey(mark)];
  const leaves = [...Editor.nodes(editor, { match: Text.isText })].filter(([, path]) => {
    const part = Range.intersection(selection, Editor.range(editor, path));
    return part && Range.isExpanded(part);
  });
  return leaves.length > 0 && leaves.every(([leaf]) => leaf[markKey(mark)]);
}

export function toggleMark(editor: Editor, mark: string): void {
  if (hasMark(editor, mark)) return Editor.removeMark(editor, markKey(mark));
  const opposite = OPPOSITES[mark];
  if (opposite) Editor.removeMark(editor, markKey(opposite));
  Editor.addMark(editor, markKey(mark), true);
}
