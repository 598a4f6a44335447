import { useLayoutEffect, useState } from 'react';
import { ReactEditor, useSlate } from 'slate-react';

/** Where the selection is on screen, for a popup to follow. */
export function useSelectionAnchor(): Range | Element | undefined {
  const editor = useSlate();
  const { selection, children } = editor;
  const [anchor, setAnchor] = useState<Range | Element>();
  useLayoutEffect(() => {
    if (!selection) return;
    try {
      const range = ReactEditor.toDOMRange(editor, selection);
      const hasBox = range.getClientRects().length > 0;
      setAnchor(hasBox ? range : ReactEditor.toDOMNode(editor, editor));
    } catch {
      // The text is a render behind the selection, as it is while an input method composes.
    }
  }, [editor, selection, children]);
  return anchor;
}
