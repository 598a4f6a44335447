import { widgetModule } from './lazyWidgets';

const lazy = widgetModule.component;

export const AlignWidget = lazy('AlignWidget');
export const ArrayWidget = lazy('ArrayWidget');
export const ButtonsWidget = lazy('ButtonsWidget');
export const CheckboxGroupWidget = lazy('CheckboxGroupWidget');
export const CheckboxWidget = lazy('CheckboxWidget');
export const ColorPickerWidget = lazy('ColorPickerWidget');
export const DateWidget = lazy('DateWidget');
export const DatetimeWidget = lazy('DatetimeWidget');
export const EmailWidget = lazy('EmailWidget');
export const FileWidget = lazy('FileWidget');
export const IdWidget = lazy('IdWidget');
export const ImageWidget = lazy('ImageWidget');
export const ImageSizeWidget = lazy('ImageSizeWidget');
export const NumberWidget = lazy('NumberWidget');
export const ObjectBrowserWidget = lazy('ObjectBrowserWidget');
export const ObjectListWidget = lazy('ObjectListWidget');
export const ObjectWidget = lazy('ObjectWidget');
export const PasswordWidget = lazy('PasswordWidget');
export const QuerystringWidget = lazy('QuerystringWidget');
export const QueryWidget = lazy('QueryWidget');
export const RadioGroupWidget = lazy('RadioGroupWidget');
export const SelectWidget = lazy('SelectWidget');
export const SizeWidget = lazy('SizeWidget');
export const TextAlignWidget = lazy('TextAlignWidget');
export const TextareaWidget = lazy('TextareaWidget');
export const TextWidget = lazy('TextWidget');
export const TimeWidget = lazy('TimeWidget');
export const ToggleWidget = lazy('ToggleWidget');
export const TokenWidget = lazy('TokenWidget');
export const UrlWidget = lazy('UrlWidget');

export const SchemaForm = lazy('SchemaForm');
export const Flyout = lazy('Flyout');
export const Popup = lazy('Popup');
export const Progress = lazy('Progress');
