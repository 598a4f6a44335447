import loadable from '@loadable/component';
import icon from 'lucide-static/icons/search.svg';
import { defineMessage, defineMessages } from 'react-intl';
import { defineBlock } from '../../registry/defineBlock';
import type { BlockVariation } from '../../registry/types/blocks';
import type { Label } from '../../registry/types/inferredData';
import type { AnyComponent } from '../../registry/types/schema';
import { lazyModule } from '../../site/lazyModule';
import type * as Parts from './parts';

type PartName = Exclude<keyof typeof Parts, 'loadSearch'>;

const edits = lazyModule(() => import(/* webpackChunkName: "block-edits" */ './Edit'));

const part = (name: PartName): AnyComponent =>
  loadable(() => import(/* webpackChunkName: "block-search" */ './parts'), {
    resolveComponent: (module) => module[name] as AnyComponent,
  });

const entry = (id: string, title: Label, name: PartName, isDefault?: true): BlockVariation => ({
  id,
  title,
  view: part(name),
  isDefault,
});

const titles = defineMessages({
  right: { id: 'Filters on the right', defaultMessage: 'Filters on the right' },
  left: { id: 'Filters on the left', defaultMessage: 'Filters on the left' },
  top: { id: 'Filters on top', defaultMessage: 'Filters on top' },
  select: { id: 'Menu', defaultMessage: 'Menu' },
  checkbox: { id: 'Checkboxes', defaultMessage: 'Checkboxes' },
  dates: { id: 'Date range', defaultMessage: 'Date range' },
  toggle: { id: 'Switch', defaultMessage: 'Switch' },
});

export const searchBlock = defineBlock({
  id: 'search',
  title: defineMessage({ id: 'Search', defaultMessage: 'Search' }),
  icon,
  view: part('SearchView'),
  edit: edits.component('SearchEdit'),
  loader: async (context) =>
    (await import(/* webpackChunkName: "block-search" */ './parts')).loadSearch(context),
  variations: [
    entry('facetsRightSide', titles.right, 'FacetsRightSide', true),
    entry('facetsLeftSide', titles.left, 'FacetsLeftSide'),
    entry('facetsTopSide', titles.top, 'FacetsTopSide'),
  ],
  extensions: {
    facetWidgets: {
      items: [],
      rewriteOptions: (_index: string, choices: unknown) => choices,
      types: [
        entry('selectFacet', titles.select, 'SelectFacet', true),
        entry('checkboxFacet', titles.checkbox, 'CheckboxFacet'),
        entry('daterangeFacet', titles.dates, 'DateRangeFacet'),
        entry('toggleFacet', titles.toggle, 'ToggleFacet'),
      ],
    },
  },
  fieldMappings: {
    listing: { querystring: 'query', headline: 'headline', variation: 'listingBodyTemplate' },
  },
  ownFields: ['facets'],
});
