// Quoin's own, whatever the registry holds by now: an add-on's view may well wrap one of these.
import loadable from '@loadable/component';

export { DescriptionView } from '../../../blocks/description/View';
export { ImageView } from '../../../blocks/image/View';
export { TitleView } from '../../../blocks/title/View';

export { lazyTemplate as TeaserDefaultTemplate } from '../../../blocks/teaser/lazyTemplate';

export const GridView = /* @__PURE__ */ loadable(
  () => import(/* webpackChunkName: "block-grid" */ '../../../blocks/gridBlock/View'),
  { resolveComponent: (module) => module.GridView },
);
export const HtmlView = /* @__PURE__ */ loadable(
  () => import(/* webpackChunkName: "block-html" */ '../../../blocks/html/View'),
  { resolveComponent: (module) => module.HtmlView },
);
export const LeadImageView = /* @__PURE__ */ loadable(
  () => import(/* webpackChunkName: "block-leadimage" */ '../../../blocks/leadimage/View'),
  { resolveComponent: (module) => module.LeadImageView },
);
export const ListingView = /* @__PURE__ */ loadable(
  () => import(/* webpackChunkName: "block-listing" */ '../../../blocks/listing/View'),
  { resolveComponent: (module) => module.ListingView },
);
export const MapsView = /* @__PURE__ */ loadable(
  () => import(/* webpackChunkName: "block-maps" */ '../../../blocks/maps/View'),
  { resolveComponent: (module) => module.MapsView },
);
export const SearchView = /* @__PURE__ */ loadable(
  () => import(/* webpackChunkName: "block-search" */ '../../../blocks/search/parts'),
  { resolveComponent: (module) => module.SearchView },
);
export const TableView = /* @__PURE__ */ loadable(
  () => import(/* webpackChunkName: "block-table" */ '../../../blocks/slateTable/View'),
  { resolveComponent: (module) => module.TableView },
);
export const TeaserView = /* @__PURE__ */ loadable(
  () => import(/* webpackChunkName: "block-teaser" */ '../../../blocks/teaser/View'),
  { resolveComponent: (module) => module.TeaserView },
);
export const TocView = /* @__PURE__ */ loadable(
  () => import(/* webpackChunkName: "block-toc" */ '../../../blocks/toc/View'),
  { resolveComponent: (module) => module.TocView },
);
export const VideoView = /* @__PURE__ */ loadable(
  () => import(/* webpackChunkName: "block-video" */ '../../../blocks/video/View'),
  { resolveComponent: (module) => module.VideoView },
);
export const VideoBody = /* @__PURE__ */ loadable(
  () => import(/* webpackChunkName: "block-video" */ '../../../blocks/video/Body'),
  { resolveComponent: (module) => module.VideoBody },
);
export const DefaultTemplate = /* @__PURE__ */ loadable(
  () => import(/* webpackChunkName: "block-listing" */ '../../../blocks/listing/templates/Default'),
  { resolveComponent: (module) => module.DefaultTemplate },
);
export const SummaryTemplate = /* @__PURE__ */ loadable(
  () =>
    import(/* webpackChunkName: "listing-summary" */ '../../../blocks/listing/templates/Summary'),
  { resolveComponent: (module) => module.SummaryTemplate },
);
export const GalleryTemplate = /* @__PURE__ */ loadable(
  () =>
    import(/* webpackChunkName: "listing-gallery" */ '../../../blocks/listing/templates/Gallery'),
  { resolveComponent: (module) => module.GalleryTemplate },
);
