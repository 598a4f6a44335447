import { useState } from 'react';
import type { ReactElement } from 'react';
import type { Schema } from '../registry/types/schema';
import { Canvas } from './canvas/Canvas';
import { useClipboard } from './clipboard/useClipboard';
import { Dialogs } from './frame/Dialogs';
import { Notices } from './frame/Notices';
import { Outline } from './outline/Outline';
import { Sidebar } from './sidebar/Sidebar';
import { SidebarSlotContext } from './sidebar/SidebarPortal';

interface Props {
  schema: Schema;
  isSidebarOpen: boolean;
}

export function BlockEditor({ schema, isSidebarOpen }: Props): ReactElement {
  const [slot, setSlot] = useState<HTMLElement | null>(null);
  useClipboard();
  return (
    <SidebarSlotContext.Provider value={slot}>
      <Outline />
      <Canvas />
      <Sidebar schema={schema} isOpen={isSidebarOpen} slotRef={setSlot} />
      <Dialogs />
      <Notices />
    </SidebarSlotContext.Provider>
  );
}
