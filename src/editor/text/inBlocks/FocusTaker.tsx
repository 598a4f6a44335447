import { useContext } from 'react';
import type { ReactElement } from 'react';
import { useFocusRequest } from '../../canvas/useFocusRequest';
import { DraftContext } from '../../draft/context';
import type { Caret } from '../../draft/types';

interface Props {
  block: string;
  focus: (caret: Caret) => void;
}

function Listener({ block, focus }: Props): null {
  useFocusRequest(block, (caret) => {
    // A block may have several texts, and an undo must not move the caret from one to another.
    const active = document.activeElement;
    const frame = active?.matches('textarea, [contenteditable]') && active.closest('[data-block]');
    if (!frame || frame.getAttribute('data-block') !== block) focus(caret);
  });
  return null;
}

/** Gives a text the focus when its block is asked to take it. Outside the editor it does nothing. */
export function FocusTaker(props: Props): ReactElement | null {
  return useContext(DraftContext) && <Listener {...props} />;
}
