import type { KeyboardEvent } from 'react';
import { Transforms } from 'slate';
import { ReactEditor } from 'slate-react';
import { isSameValue } from '../../document/operations/isSameValue';
import { keyName } from '../keys';
import { textFeatures } from './features';
import { toTextSelection } from './model/offsets';
import type { TextSession } from './TextSession';

// Slate reads the browser's selection with a delay, and a quick key can overtake it.
function catchUpWithBrowser({ editor, selection }: TextSession): void {
  const shown = window.getSelection();
  if (!shown?.anchorNode || !ReactEditor.hasDOMNode(editor, shown.anchorNode)) return;
  const range = ReactEditor.toSlateRange(editor, shown, { exactMatch: false, suppressThrow: true });
  if (range && !isSameValue(toTextSelection(editor, range), selection)) {
    Transforms.select(editor, range);
  }
}

export function handleTextKey(session: TextSession, event: KeyboardEvent): void {
  const name = keyName(event.nativeEvent);
  const handlers = textFeatures.flatMap(({ shortcuts }) => shortcuts?.[name] ?? []).reverse();
  if (handlers.length === 0) return;
  catchUpWithBrowser(session);
  if (handlers.some((handler) => handler(session))) event.preventDefault();
}
