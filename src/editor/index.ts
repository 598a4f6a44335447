import { editorParts as parts } from './lazyParts';

// Add-ons import these next to their views, so each is a stand-in that weighs nothing until used.

export type { BlockEditProps } from './canvas/editProps';
export const BlockList = parts.component('BlockList');
export const CollapsibleSidebar = parts.component('CollapsibleSidebar');
export const SidebarPortal = parts.component('SidebarPortal');
export const BlockDataForm = parts.component('BlockDataForm');
export const InlineForm = parts.component('InlineForm');
export const Field = parts.component('Field');
export const FormFieldWrapper = parts.component('FormFieldWrapper');
export const RichTextWidget = parts.component('RichTextWidget');
export const SlateWidget = parts.component('SlateWidget');

export { useObjectBrowser } from '../widgets/browser/useObjectBrowser';
export { useToasts } from '../widgets/parts/toasts';
export { useDialogs } from '../widgets/parts/useDialogs';
export * from '../widgets/standIns';
