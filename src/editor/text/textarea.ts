import type { KeyOptions } from '../canvas/handleBlockKey';
import type { Caret } from '../draft/types';

export function selectIn(area: HTMLTextAreaElement | null, caret: Caret): void {
  if (!area) return;
  const edge = caret === 'end' ? area.value.length : 0;
  const { anchor, focus } = typeof caret === 'string' ? { anchor: edge, focus: edge } : caret;
  area.focus();
  area.setSelectionRange(anchor, focus);
}

/** In text that wraps, an arrow leaves the block only from the very start or end. */
export function arrowsInside(area: HTMLTextAreaElement): KeyOptions {
  const isOneLine = area.clientHeight < 2 * parseFloat(getComputedStyle(area).fontSize);
  return {
    disableArrowUp: !isOneLine && area.selectionEnd > 0,
    disableArrowDown: !isOneLine && area.selectionStart < area.value.length,
  };
}
