import { Editor, Range, Transforms } from 'slate';
import type { Path } from 'slate';
import type { SlateElement, SlateNode } from '../../../registry/types/content';
import { isInline, isList, TEXT_RUN } from './nodeTypes';
import { toRange, toTextSelection } from './offsets';

// Lists are simpler to change as a flat run of lines, each with what is around it, than as a tree.

export interface Line {
  /** A paragraph, heading or item: it holds only text and inline elements. */
  node: SlateElement;
  /** Outermost first. Items are not among them. */
  wrappers: SlateElement[];
  isSelected: boolean;
}

export function depthOf(line: Line | undefined): number {
  return line?.wrappers.filter(isList).length ?? 0;
}

/** `ul` or `ol` for an item, otherwise the line's own type. */
export function formatOf({ node, wrappers }: Line): string {
  return wrappers.findLast((one) => isList(one) || one.type === 'blockquote')?.type ?? node.type;
}

export function linesOf(editor: Editor): Line[] {
  const { selection } = editor;
  function visit(node: SlateElement, path: Path, wrappers: SlateElement[]): Line[] {
    const inList = wrappers.some(isList);
    if (node.children.every(isInline)) {
      const type = inList ? 'li' : node.type.replace(TEXT_RUN, 'p');
      const isSelected = !!selection && Range.includes(selection, path);
      return [{ node: { ...node, type }, wrappers, isSelected }];
    }
    const around = inList && !isList(node) ? wrappers : [...wrappers, node];
    return node.children.flatMap((child, index) =>
      visit(child as SlateElement, [...path, index], around),
    );
  }
  return editor.children.flatMap((node, index) => visit(node as SlateElement, [index], []));
}

export function selectedLines(editor: Editor): Line[] {
  return linesOf(editor).filter((line) => line.isSelected);
}

function toTree(lines: Line[]): SlateNode[] {
  const top: SlateNode[] = [];
  let open: Array<{ source: SlateElement; children: SlateNode[] }> = [];
  for (const { node, wrappers } of lines) {
    let siblings = top;
    let continues = true;
    open = wrappers.map((source, level) => {
      const last = open[level];
      continues &&= isList(source) ? last?.source.type === source.type : last?.source === source;
      const children = continues && last ? last.children : [];
      if (!continues) siblings.push({ ...source, children });
      siblings = children;
      return { source, children };
    });
    siblings.push(node);
  }
  return top;
}

/** Replaces the editor's content with lines that hold the same text, and keeps the selection. */
export function setLines(editor: Editor, lines: Line[]): void {
  const selection = editor.selection && toTextSelection(editor, editor.selection);
  Editor.withoutNormalizing(editor, () => {
    while (editor.children.length > 0) Transforms.removeNodes(editor, { at: [0] });
    Transforms.insertNodes(editor, toTree(lines), { at: [0], select: false });
  });
  if (selection) Transforms.select(editor, toRange(editor, selection));
}
