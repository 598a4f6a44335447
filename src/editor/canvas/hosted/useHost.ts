import { useContext, useMemo, useRef, useState } from 'react';
import { useDraft } from '../../draft/context';
import { SidebarSlotContext } from '../../sidebar/SidebarPortal';
import type { Host } from './contexts';

interface Hosting {
  host: Host;
  /** The selection is in one of the block's lists. */
  isEntered: boolean;
  /** Changes when the edit component is to render again. */
  drawing: number;
  /** Changes when the edit component is to start afresh. */
  life: number;
  /** Call when the block as a whole has been given the focus. */
  ensureSettings: () => void;
}

/** A frame's side of the lists that its block's edit component may draw. */
export function useHost(id: string): Hosting {
  const draft = useDraft();
  const slot = useContext(SidebarSlotContext);
  const [{ entries, drawing, life }, set] = useState({ entries: 0, drawing: 0, life: 0 });
  const wasEntered = useRef(false);

  const host = useMemo(
    (): Host => ({
      id,
      slot,
      enter() {
        wasEntered.current = true;
        set((now) => ({ ...now, entries: now.entries + 1 }));
        return () => set((now) => ({ ...now, entries: now.entries - 1 }));
      },
      redraw: () => set((now) => ({ ...now, drawing: now.drawing + 1 })),
    }),
    [id, slot],
  );

  // A host that remembers a selection for each panel cannot be told that there is none, and keeps
  // its settings back until its label is clicked. The keyboard's way to them is a fresh start.
  function ensureSettings(): void {
    if (!wasEntered.current) return;
    requestAnimationFrame(() => {
      const { dataset } = (document.activeElement ?? document.body) as HTMLElement;
      if (dataset.block !== id || draft.state.selection.blocks.length > 1) return;
      wasEntered.current = false;
      if (slot?.childElementCount === 0) set((now) => ({ ...now, life: now.life + 1 }));
    });
  }

  return { host, isEntered: entries > 0, drawing, life, ensureSettings };
}
