export {
  ConditionalLink,
  Icon,
  Image,
  MaybeWrap,
  RenderBlocks,
  SlotRenderer,
  UniversalLink,
} from '../index';
export {
  BlockDataForm,
  Field,
  FormFieldWrapper,
  InlineForm,
  SidebarPortal,
  TextWidget,
} from '../editor/index';
