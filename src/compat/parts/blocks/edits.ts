import { blockEdits } from '../../../blocks/lazyEdits';
import { lazyModule } from '../../../site/lazyModule';

export const DescriptionEdit = /* @__PURE__ */ blockEdits.component('DescriptionEdit');
export const HtmlEdit = /* @__PURE__ */ blockEdits.component('HtmlEdit');
export const ImageEdit = /* @__PURE__ */ blockEdits.component('ImageEdit');
export const LeadImageEdit = /* @__PURE__ */ blockEdits.component('LeadImageEdit');
export const MapsEdit = /* @__PURE__ */ blockEdits.component('MapsEdit');
export const SlateEdit = /* @__PURE__ */ blockEdits.component('SlateEdit');
export const TableEdit = /* @__PURE__ */ blockEdits.component('TableEdit');
export const TitleEdit = /* @__PURE__ */ blockEdits.component('TitleEdit');
export const TocEdit = /* @__PURE__ */ blockEdits.component('TocEdit');
export const VideoEdit = /* @__PURE__ */ blockEdits.component('VideoEdit');
export const GridEdit = /* @__PURE__ */ lazyModule(
  () => import(/* webpackChunkName: "block-edits" */ '../../../blocks/gridBlock/Edit'),
).component('GridEdit');
export const ListingEdit = /* @__PURE__ */ lazyModule(
  () => import(/* webpackChunkName: "block-edits" */ '../../../blocks/listing/Edit'),
).component('ListingEdit');
export const SearchEdit = /* @__PURE__ */ lazyModule(
  () => import(/* webpackChunkName: "block-edits" */ '../../../blocks/search/Edit'),
).component('SearchEdit');
export const TeaserEdit = /* @__PURE__ */ lazyModule(
  () => import(/* webpackChunkName: "block-edits" */ '../../../blocks/teaser/Edit'),
).component('TeaserEdit');
