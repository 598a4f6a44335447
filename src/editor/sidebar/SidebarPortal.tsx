import { createContext, useContext } from 'react';
import type { ReactElement, ReactNode, SyntheticEvent } from 'react';
import { createPortal } from 'react-dom';

/** The element of the Block tab that takes the selected block's settings. */
export const SidebarSlotContext = createContext<HTMLElement | null>(null);

// React passes a portal's events to its owner, whose key handlers are meant for the canvas.
const stop = (event: SyntheticEvent): void => event.stopPropagation();

interface Props {
  selected?: boolean;
  children?: ReactNode;
}

export function SidebarPortal({ selected, children }: Props): ReactElement | null {
  const slot = useContext(SidebarSlotContext);
  if (!selected || !slot) return null;
  return createPortal(
    <div role="presentation" onKeyDown={stop} onClick={stop}>
      {children}
    </div>,
    slot,
  );
}
