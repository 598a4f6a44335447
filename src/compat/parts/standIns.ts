import { blockEdits } from '../../blocks/lazyEdits';
import { editorParts } from '../../editor/lazyParts';
import { widgetModule } from '../../widgets/lazyWidgets';

export const DetachedTextBlockEditor = /* @__PURE__ */ editorParts.component('DetachedText');
export const TextLineEdit = /* @__PURE__ */ editorParts.component('LineText');
export const SidebarPopup = /* @__PURE__ */ editorParts.component('SidebarPopup');
export const ImageInput = /* @__PURE__ */ blockEdits.component('ImageInput');
export const BlockAlignment = /* @__PURE__ */ widgetModule.component('BlockAlignmentWidget');
export const BlockWidth = /* @__PURE__ */ widgetModule.component('BlockWidthWidget');
export const HiddenWidget = /* @__PURE__ */ widgetModule.component('HiddenWidget');
export const InternalUrlWidget = /* @__PURE__ */ widgetModule.component('InternalUrlWidget');
export const QuerySortOnWidget = /* @__PURE__ */ widgetModule.component('QuerySortOnWidget');
export const StaticTextWidget = /* @__PURE__ */ widgetModule.component('StaticTextWidget');
