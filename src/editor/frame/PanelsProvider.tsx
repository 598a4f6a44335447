import { useMemo, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { PanelsContext } from './panels';
import type { Dialog } from './panels';

export function PanelsProvider({ children }: { children: ReactNode }): ReactElement {
  const [dialog, show] = useState<Dialog>();
  const [isOutlineOpen, setOutlineOpen] = useState(false);
  const panels = useMemo(
    () => ({ dialog, show, isOutlineOpen, setOutlineOpen }),
    [dialog, isOutlineOpen],
  );
  return <PanelsContext.Provider value={panels}>{children}</PanelsContext.Provider>;
}
