import { useMemo } from 'react';
import type { KeyboardEvent, ReactElement, ReactNode, Ref } from 'react';
import { useDraft } from '../../draft/context';
import { SidebarSlotContext } from '../../sidebar/SidebarPortal';
import { handleCanvasKey } from '../handleCanvasKey';
import { ListSettingsContext, WrapContext } from './contexts';
import type { ListSettings, Wrap } from './contexts';
import './hosted.css';

export interface ScopeProps extends ListSettings {
  wrap?: Wrap;
}

interface Props extends ScopeProps {
  slot: HTMLElement | null;
  nodeRef?: Ref<HTMLDivElement>;
  children: ReactNode;
}

// Hosts use these to leave themselves or to add a block below, whatever they were pressed in.
const BLOCK_KEYS = ['Enter', 'ArrowUp', 'ArrowDown'];

/** What lies between a host and the blocks of one of its lists. */
export function ListScope(props: Props): ReactElement {
  const { manage = false, formTitle, formDescription, wrap, slot, nodeRef, children } = props;
  const draft = useDraft();
  const settings = useMemo(
    () => ({ manage, formTitle, formDescription }),
    [manage, formTitle, formDescription],
  );

  function keepFromHost(event: KeyboardEvent): void {
    if (!BLOCK_KEYS.includes(event.key)) return;
    handleCanvasKey(draft, event);
    event.stopPropagation();
  }

  return (
    <div ref={nodeRef} className="blocks-form" role="presentation" onKeyDown={keepFromHost}>
      <SidebarSlotContext.Provider value={slot}>
        <ListSettingsContext.Provider value={settings}>
          <WrapContext.Provider value={wrap}>{children}</WrapContext.Provider>
        </ListSettingsContext.Provider>
      </SidebarSlotContext.Provider>
    </div>
  );
}
