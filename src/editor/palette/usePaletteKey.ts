import { useEffect } from 'react';
import type { Panels } from '../frame/panels';
import { keyName } from '../keys';

/** Ctrl+K opens the palette, unless rich text has taken the key to make a link. */
export function usePaletteKey(show: Panels['show']): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.defaultPrevented || keyName(event) !== 'mod+k') return;
      const target = event.target instanceof HTMLElement ? event.target : document.body;
      const isTextsTurn = target.isContentEditable && event.eventPhase === Event.CAPTURING_PHASE;
      if (isTextsTurn || target.closest('dialog')) return;
      event.preventDefault();
      show({ name: 'palette' });
    }
    const listening = new AbortController();
    // Keys pressed in the sidebar do not bubble this far.
    for (const capture of [true, false]) {
      document.addEventListener('keydown', onKeyDown, { capture, signal: listening.signal });
    }
    return () => listening.abort();
  }, [show]);
}
