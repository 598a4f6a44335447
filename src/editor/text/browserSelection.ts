import { useLayoutEffect } from 'react';
import { Transforms } from 'slate';
import type { Editor } from 'slate';
import { ReactEditor, useSlate } from 'slate-react';
import { isSameValue } from '../../document/operations/isSameValue';
import { toTextSelection } from './model/offsets';
import type { TextHost } from './TextHost';

const beforeMove = new WeakMap<TextHost, Pick<Editor, 'selection' | 'children'>>();

/** Slate reads the browser's selection with a delay, and a quick key can overtake it. */
export function catchUpWithBrowser({ editor, selection }: TextHost): void {
  const shown = window.getSelection();
  if (!shown?.anchorNode || !ReactEditor.hasDOMNode(editor, shown.anchorNode)) return;
  const range = ReactEditor.toSlateRange(editor, shown, { exactMatch: false, suppressThrow: true });
  if (range && !isSameValue(toTextSelection(editor, range), selection)) {
    Transforms.select(editor, range);
  }
}

/** Call it for a key that is left to the browser, which may move the caret. */
export function expectBrowserMove(host: TextHost): void {
  const { selection, children } = host.editor;
  beforeMove.set(host, { selection, children });
}

/**
 * Each render of Slate puts its own selection on screen, which undoes a move that it has not
 * read yet. Rendered before the text, this reads the move first.
 */
export function KeepBrowserMove({ host }: { host: TextHost }): null {
  const editor = useSlate();
  useLayoutEffect(() => {
    const before = beforeMove.get(host);
    if (before?.selection !== editor.selection || before.children !== editor.children) return;
    if (ReactEditor.isFocused(editor) && !ReactEditor.isComposing(editor)) catchUpWithBrowser(host);
  });
  return null;
}
