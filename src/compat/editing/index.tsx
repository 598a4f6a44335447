import type { ReactElement, ReactNode } from 'react';
import { lazyModule } from '../../site/lazyModule';

export { Plug, Pluggable } from '../../manage/toolbar/plugs';

// Add-ons import these next to their views, so each is a stand-in that weighs nothing until used.
const parts = /* @__PURE__ */ lazyModule(() => import('./parts'));

export const BlockChooser = /* @__PURE__ */ parts.component('BlockChooser');
export const BlockChooserButton = /* @__PURE__ */ parts.component('BlockChooserButton');
export const BlocksForm = /* @__PURE__ */ parts.component('BlocksForm');
export const DragDropList = /* @__PURE__ */ parts.component('DragDropList');
export const EditBlock = /* @__PURE__ */ parts.component('EditBlock');
export const Form = /* @__PURE__ */ parts.component('Form');
export const Toolbar = /* @__PURE__ */ parts.component('Toolbar');

/** A block's frame has the controls that Volto's wrapper draws, which leaves a host's own. */
export function EditBlockWrapper(props: {
  blockProps?: { selected?: boolean };
  extraControls?: ReactNode;
  children?: ReactNode;
}): ReactElement {
  return (
    <>
      {props.children}
      {props.blockProps?.selected && props.extraControls}
    </>
  );
}

/** The editor itself copies, cuts, pastes and deletes selected blocks, at any depth. */
export const BlocksToolbar = (): null => null;

/** The editor has its sidebar, and a `Form` outside it shows a block's settings below the blocks. */
export const Sidebar = (): null => null;

/** Plugs find their place without it. */
export const PluggablesProvider = ({ children }: { children?: ReactNode }): ReactNode => children;
