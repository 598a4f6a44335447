import type { Editor, Point } from 'slate';
import { visibleText } from '../../document/anchors';
import { isSlateElement } from '../../document/plaintext';
import type { SlateElement, SlateNode } from '../../registry/types/content';

// Add-ons import these next to their views, so none of them uses Slate's own code.

export const createParagraph = (text: string): SlateElement => ({
  type: 'p',
  children: [{ text }],
});

export const createEmptyParagraph = (): SlateElement => createParagraph('');

export function createDefaultBlock(children: SlateNode[] = [{ text: '' }]): SlateElement {
  return { type: 'p', children };
}

interface Surroundings {
  ancestors: SlateNode[];
  before: string;
  after: string;
}

function around(editor: Editor, { path, offset }: Point): Surroundings {
  const found: Surroundings = { ancestors: [], before: '', after: '' };
  let siblings: SlateNode[] = editor.children;
  for (const index of path) {
    const node = siblings[index];
    if (!node) break;
    found.before += siblings.slice(0, index).map(visibleText).join('');
    found.after += siblings
      .slice(index + 1)
      .map(visibleText)
      .join('');
    if (isSlateElement(node)) {
      found.ancestors.push(node);
      siblings = node.children;
    } else {
      found.before += node.text.slice(0, offset);
      found.after += node.text.slice(offset);
    }
  }
  return found;
}

/** Undefined without a selection, and while text is selected. */
function aroundCaret(editor: Editor): Surroundings | undefined {
  if (!editor.selection) return undefined;
  const { anchor, focus } = editor.selection;
  const isCaret = anchor.offset === focus.offset && anchor.path.join() === focus.path.join();
  return isCaret ? around(editor, anchor) : undefined;
}

export function isCursorInList(editor: Editor): boolean {
  const { selection } = editor;
  return (
    !!selection && around(editor, selection.anchor).ancestors.some(({ type }) => type === 'li')
  );
}

export const isCursorAtBlockStart = (editor: Editor): boolean => aroundCaret(editor)?.before === '';

export const isCursorAtBlockEnd = (editor: Editor): boolean => aroundCaret(editor)?.after === '';

/** Whether the caret is at the start of a list's first item. */
export function isCursorAtListBlockStart(editor: Editor): boolean {
  return (
    isCursorInList(editor) && isCursorAtBlockStart(editor) && !editor.selection?.anchor.path[1]
  );
}
