import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { RefObject } from 'react';
import type { BlockData } from '../../registry/types/content';
import { useDraft } from '../draft/context';
import { focusOwnText } from './focusFrame';

const wordsOf = (text: unknown): string =>
  typeof text === 'string' ? text.replace(/\s+/g, ' ').trim() : '';

/** What the block's own fields show. Quoin's rich text always follows the draft. */
function shownTexts(frame: HTMLElement): string[] {
  const fields = frame.querySelectorAll<HTMLElement & { value?: string }>(
    '[contenteditable="true"]:not([data-slate-editor]), textarea, input[type="text"], input:not([type])',
  );
  return [...fields]
    .filter((field) => field.closest('[data-block]') === frame)
    .map((field) => wordsOf(field.value ?? field.textContent));
}

function showsOldText(frame: HTMLElement, before: BlockData, after: BlockData): boolean {
  const shown = shownTexts(frame);
  return Object.keys({ ...before, ...after }).some((key) => {
    const [old, now] = [wordsOf(before[key]), wordsOf(after[key])];
    return old !== now && shown.includes(old) && !shown.includes(now);
  });
}

/**
 * Volto's edit components may copy a text once, and would then show and save again what was undone.
 * The number goes up when one does, to mount it afresh. The others keep their state.
 */
export function useRedrawAfterUndo(
  node: RefObject<HTMLElement>,
  stored: BlockData | undefined,
): number {
  const draft = useDraft();
  const [count, setCount] = useState(0);
  const previous = useRef(stored);
  const hadFocus = useRef(false);

  useEffect(() => {
    const [frame, before] = [node.current, previous.current];
    previous.current = stored;
    if (!frame || !before || !stored || !draft.isJustRestored) return;
    if (!showsOldText(frame, before, stored)) return;
    hadFocus.current = frame !== document.activeElement && frame.contains(document.activeElement);
    setCount((now) => now + 1);
  }, [draft, node, stored]);

  useLayoutEffect(() => {
    if (hadFocus.current && node.current) focusOwnText(node.current, 'end');
  }, [count, node]);

  return count;
}
