export { BlockDataForm } from '../widgets/form/BlockDataForm';
export { Field } from '../widgets/form/Field';
export { FormFieldWrapper } from '../widgets/form/FormFieldWrapper';
export { InlineForm } from '../widgets/form/InlineForm';
export { BlockList } from './canvas/BlockList';
export { CollapsibleSidebar } from './sidebar/CollapsibleSidebar';
export { SidebarPortal } from './sidebar/SidebarPortal';
