import { useLayoutEffect } from 'react';
import { useDraft, useDraftState } from '../draft/context';
import type { Caret } from '../draft/types';

/** Calls `focus` when the draft asks for this block. The innermost component to listen gets it. */
export function useFocusRequest(
  block: string,
  focus: (caret: Caret, isWhole: boolean) => void,
  { isFrame = false } = {},
): void {
  const draft = useDraft();
  const asked = useDraftState(
    ({ focusRequest }) => focusRequest?.block === block && (isFrame || !focusRequest.whole),
    'distant',
  );
  useLayoutEffect(() => {
    const isWhole = Boolean(draft.state.focusRequest?.whole);
    const caret = asked && draft.takeFocusRequest(block);
    if (caret) focus(caret, isWhole);
  });
}
