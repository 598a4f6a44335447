import { editorParts as parts } from './lazyParts';

// Add-ons import these next to their views, so each is a stand-in that weighs nothing until used.

export type { BlockEditProps } from './canvas/editProps';
export const BlockList = /* @__PURE__ */ parts.component('BlockList');
export const CollapsibleSidebar = /* @__PURE__ */ parts.component('CollapsibleSidebar');
export const SidebarPortal = /* @__PURE__ */ parts.component('SidebarPortal');
export const BlockDataForm = /* @__PURE__ */ parts.component('BlockDataForm');
export const InlineForm = /* @__PURE__ */ parts.component('InlineForm');
export const Field = /* @__PURE__ */ parts.component('Field');
export const FormFieldWrapper = /* @__PURE__ */ parts.component('FormFieldWrapper');
export const RichTextWidget = /* @__PURE__ */ parts.component('RichTextWidget');
export const SlateWidget = /* @__PURE__ */ parts.component('SlateWidget');

export { useObjectBrowser } from '../widgets/browser/useObjectBrowser';
export { useToasts } from '../widgets/parts/toasts';
export { useDialogs } from '../widgets/parts/useDialogs';
export * from '../widgets/standIns';
