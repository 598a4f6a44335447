import { useLayoutEffect, useState } from 'react';
import type { RefObject } from 'react';
import { IS_FOCUSED } from 'slate-dom';
import { restoreCaret } from './placeCaret';
import type { TextHost } from './TextHost';

/** Whether the focus is in the text or its toolbar, which `around` holds. */
export function useTextFocus(host: TextHost, around: RefObject<HTMLElement>): boolean {
  const [hasFocus, setHasFocus] = useState(false);
  useLayoutEffect(() => {
    const element = around.current;
    const listening = new AbortController();

    function onFocus({ target }: FocusEvent): void {
      setHasFocus(true);
      if (!(target instanceof HTMLElement && target.isContentEditable)) return;
      IS_FOCUSED.set(host.editor, true);
      restoreCaret(host, target);
    }

    function onBlur({ relatedTarget }: FocusEvent): void {
      if (element?.contains(relatedTarget as Node | null)) return;
      setHasFocus(false);
      // Slate misses a blur that comes while it places its selection, and would take the focus back.
      if (relatedTarget) IS_FOCUSED.delete(host.editor);
      if (host.panel !== 'link') host.show(undefined);
    }

    // A dialog gives the focus back as it unmounts, and just then React tells neither us nor Slate.
    element?.addEventListener('focusin', onFocus, { signal: listening.signal });
    element?.addEventListener('focusout', onBlur, { signal: listening.signal });
    return () => listening.abort();
  }, [host, around]);
  return hasFocus;
}
