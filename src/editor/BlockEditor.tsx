import { useState } from 'react';
import type { ReactElement } from 'react';
import type { Schema } from '../registry/types/schema';
import { Canvas } from './canvas/Canvas';
import { Sidebar } from './sidebar/Sidebar';
import { SidebarSlotContext } from './sidebar/SidebarPortal';

interface Props {
  schema: Schema;
  isSidebarOpen: boolean;
}

export function BlockEditor({ schema, isSidebarOpen }: Props): ReactElement {
  const [slot, setSlot] = useState<HTMLElement | null>(null);
  return (
    <SidebarSlotContext.Provider value={slot}>
      <Canvas />
      <Sidebar schema={schema} isOpen={isSidebarOpen} slotRef={setSlot} />
    </SidebarSlotContext.Provider>
  );
}
