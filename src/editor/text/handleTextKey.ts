import type { KeyboardEvent } from 'react';
import { Transforms } from 'slate';
import { ReactEditor } from 'slate-react';
import { isSameValue } from '../../document/operations/isSameValue';
import { keyName } from '../keys';
import type { TextFeature } from './features/types';
import { toTextSelection } from './model/offsets';
import type { TextHost } from './TextHost';

// Slate reads the browser's selection with a delay, and a quick key can overtake it.
function catchUpWithBrowser({ editor, selection }: TextHost): void {
  const shown = window.getSelection();
  if (!shown?.anchorNode || !ReactEditor.hasDOMNode(editor, shown.anchorNode)) return;
  const range = ReactEditor.toSlateRange(editor, shown, { exactMatch: false, suppressThrow: true });
  if (range && !isSameValue(toTextSelection(editor, range), selection)) {
    Transforms.select(editor, range);
  }
}

/** Digits go by their position, except with Ctrl+Alt, which types characters on many keyboards. */
function shortcutName({ nativeEvent: event }: KeyboardEvent): string {
  const name = keyName(event);
  const digit = /^Digit(\d)$/.exec(event.code)?.[1];
  const isPositional = event.metaKey || (event.ctrlKey && !event.altKey);
  return digit && isPositional ? name.replace(/.$/u, digit) : name;
}

export function handleTextKey<Host extends TextHost>(
  host: Host,
  features: Array<TextFeature<Host>>,
  event: KeyboardEvent,
): void {
  const name = shortcutName(event);
  const handlers = features.flatMap(({ shortcuts }) => shortcuts?.[name] ?? []).reverse();
  if (handlers.length === 0 || event.defaultPrevented) return;
  catchUpWithBrowser(host);
  if (handlers.some((handler) => handler(host))) event.preventDefault();
}
