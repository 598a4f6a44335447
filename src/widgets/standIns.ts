import { widgetModule } from './lazyWidgets';

const lazy = widgetModule.component;

export const AlignWidget = /* @__PURE__ */ lazy('AlignWidget');
export const ArrayWidget = /* @__PURE__ */ lazy('ArrayWidget');
export const ButtonsWidget = /* @__PURE__ */ lazy('ButtonsWidget');
export const CheckboxGroupWidget = /* @__PURE__ */ lazy('CheckboxGroupWidget');
export const CheckboxWidget = /* @__PURE__ */ lazy('CheckboxWidget');
export const ColorPickerWidget = /* @__PURE__ */ lazy('ColorPickerWidget');
export const DateWidget = /* @__PURE__ */ lazy('DateWidget');
export const DatetimeWidget = /* @__PURE__ */ lazy('DatetimeWidget');
export const EmailWidget = /* @__PURE__ */ lazy('EmailWidget');
export const FileWidget = /* @__PURE__ */ lazy('FileWidget');
export const IdWidget = /* @__PURE__ */ lazy('IdWidget');
export const ImageWidget = /* @__PURE__ */ lazy('ImageWidget');
export const ImageSizeWidget = /* @__PURE__ */ lazy('ImageSizeWidget');
export const NumberWidget = /* @__PURE__ */ lazy('NumberWidget');
export const ObjectBrowserWidget = /* @__PURE__ */ lazy('ObjectBrowserWidget');
export const ObjectListWidget = /* @__PURE__ */ lazy('ObjectListWidget');
export const ObjectWidget = /* @__PURE__ */ lazy('ObjectWidget');
export const PasswordWidget = /* @__PURE__ */ lazy('PasswordWidget');
export const QuerystringWidget = /* @__PURE__ */ lazy('QuerystringWidget');
export const QueryWidget = /* @__PURE__ */ lazy('QueryWidget');
export const RadioGroupWidget = /* @__PURE__ */ lazy('RadioGroupWidget');
export const SelectWidget = /* @__PURE__ */ lazy('SelectWidget');
export const SizeWidget = /* @__PURE__ */ lazy('SizeWidget');
export const TextAlignWidget = /* @__PURE__ */ lazy('TextAlignWidget');
export const TextareaWidget = /* @__PURE__ */ lazy('TextareaWidget');
export const TextWidget = /* @__PURE__ */ lazy('TextWidget');
export const TimeWidget = /* @__PURE__ */ lazy('TimeWidget');
export const ToggleWidget = /* @__PURE__ */ lazy('ToggleWidget');
export const TokenWidget = /* @__PURE__ */ lazy('TokenWidget');
export const UrlWidget = /* @__PURE__ */ lazy('UrlWidget');

export const SchemaForm = /* @__PURE__ */ lazy('SchemaForm');
export const Flyout = /* @__PURE__ */ lazy('Flyout');
export const Popup = /* @__PURE__ */ lazy('Popup');
export const Progress = /* @__PURE__ */ lazy('Progress');
