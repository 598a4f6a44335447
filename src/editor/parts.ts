export { BlockDataForm } from '../widgets/form/BlockDataForm';
export { Field } from '../widgets/form/Field';
export { FormFieldWrapper } from '../widgets/form/FormFieldWrapper';
export { InlineForm } from '../widgets/form/InlineForm';
export { TextWidget } from '../widgets/text/TextWidget';
export { BlockList } from './canvas/BlockList';
export { SidebarPortal } from './sidebar/SidebarPortal';
