import loadable from '@loadable/component';
import icon from 'lucide-static/icons/layout-list.svg';
import { defineMessages } from 'react-intl';
import { defineBlock } from '../../registry/defineBlock';
import { lazyModule } from '../../site/lazyModule';
import { listingData } from './listingData';
import type { LoadedListing } from './loadListing';

// The sidebar translates a variation by its title.
const titles = defineMessages({
  listing: { id: 'Listing', defaultMessage: 'Listing' },
  plain: { id: 'Default', defaultMessage: 'Default' },
  summary: { id: 'Summary', defaultMessage: 'Summary' },
  gallery: { id: 'Image gallery', defaultMessage: 'Image gallery' },
});

const TEXTS = ['title', 'description'];
const PICTURED = [...TEXTS, 'image_field', 'image_scales'];

const Plain = loadable(
  () => import(/* webpackChunkName: "block-listing" */ './templates/Default'),
  { resolveComponent: (module) => module.DefaultTemplate },
);
const Summary = loadable(
  () => import(/* webpackChunkName: "listing-summary" */ './templates/Summary'),
  { resolveComponent: (module) => module.SummaryTemplate },
);
const Gallery = loadable(
  () => import(/* webpackChunkName: "listing-gallery" */ './templates/Gallery'),
  { resolveComponent: (module) => module.GalleryTemplate },
);
const edit = lazyModule(() => import(/* webpackChunkName: "block-edits" */ './Edit'));

export const listingBlock = defineBlock({
  id: 'listing',
  title: titles.listing,
  icon,
  mostUsed: true,
  sidebarTab: 1,
  loader: (context): Promise<LoadedListing> =>
    import(/* webpackChunkName: "listing-loader" */ './loadListing').then((module) =>
      module.loadListing(context),
    ),
  view: loadable(() => import(/* webpackChunkName: "block-listing" */ './View'), {
    resolveComponent: (module) => module.ListingView,
  }),
  edit: edit.component('ListingEdit'),
  variations: [
    {
      id: 'default',
      title: titles.plain.id,
      isDefault: true,
      template: Object.assign(Plain, { itemFields: TEXTS }),
    },
    {
      id: 'summary',
      title: titles.summary.id,
      template: Object.assign(Summary, {
        itemFields: [...PICTURED, 'head_title', 'effective', 'start'],
      }),
    },
    {
      id: 'imageGallery',
      title: titles.gallery.id,
      defaultTypes: ['Image'],
      template: Object.assign(Gallery, { itemFields: PICTURED }),
    },
  ],
  fieldMappings: {
    search: { headline: 'headline', query: 'querystring', listingBodyTemplate: 'variation' },
  },
  beforeConversion: listingData,
  ownFields: ['headlineTag', 'linkTitle', 'linkHref'],
});
