import { createContext, useContext } from 'react';
import type { Place } from '../../document/operations/holders';

export type Dialog =
  { name: 'palette' | 'preview' | 'convert' } | { name: 'chooser'; place: Place };

/** What is open around the canvas. */
export interface Panels {
  dialog?: Dialog;
  show: (dialog?: Dialog) => void;
  isOutlineOpen: boolean;
  setOutlineOpen: (isOpen: boolean) => void;
}

export const PanelsContext = createContext<Panels | null>(null);

export function usePanels(): Panels {
  const panels = useContext(PanelsContext);
  if (!panels) throw new Error('This component works only inside the editor.');
  return panels;
}
