import loadable from '@loadable/component';
import { eventMetadataBlock } from '../blocks/eventMetadata';
import type { Registry } from '../registry/Registry';
import type { SlotPredicate } from '../registry/slots';
import type { AnyComponent } from '../registry/types/schema';
import { DefaultView } from '../site/views/DefaultView';
import type { ViewLoader } from '../site/views/loadContentView';

type ItemViews = typeof import('../site/views/itemViews');
type Relations = typeof import('../site/views/Relations');

const itemView = (name: Exclude<keyof ItemViews, 'redirectVisitors'>): AnyComponent =>
  loadable(() => import(/* webpackChunkName: "view-items" */ '../site/views/itemViews'), {
    resolveComponent: (module) => module[name],
  });

const relation = (name: keyof Relations): AnyComponent =>
  loadable(() => import(/* webpackChunkName: "view-relations" */ '../site/views/Relations'), {
    resolveComponent: (module) => module[name],
  });

const EventView = loadable(
  () => import(/* webpackChunkName: "view-event" */ '../site/views/event/EventView'),
  { resolveComponent: (module) => module.EventView },
);

const FolderView = loadable(
  () => import(/* webpackChunkName: "view-folder" */ '../site/views/folder/FolderView'),
  { resolveComponent: (module) => module.FolderView },
);

const loadFolder: ViewLoader = async (...args) =>
  (await import(/* webpackChunkName: "view-folder" */ '../site/views/folder/FolderView')).loadBatch(
    ...args,
  );

const loadLink: ViewLoader = async (...args) =>
  (await import(/* webpackChunkName: "view-items" */ '../site/views/itemViews')).redirectVisitors(
    ...args,
  );

const has =
  (field: string): SlotPredicate =>
  ({ content }) =>
    Array.isArray(content?.[field]) && content[field].length > 0;

export function applyViews(config: Registry): void {
  const { views } = config;
  views.defaultView = DefaultView;
  Object.assign(views.contentTypesViews, {
    'News Item': itemView('NewsItemView'),
    Event: EventView,
    File: itemView('FileView'),
    Image: itemView('ImageView'),
  });
  views.layoutViews.link_redirect_view = Object.assign(itemView('LinkView'), { loader: loadLink });
  for (const layout of ['listing_view', 'summary_view', 'tabular_view', 'album_view'])
    views.layoutViews[layout] = Object.assign(FolderView, { loader: loadFolder });
  config.blocks.blocksConfig[eventMetadataBlock.id] = eventMetadataBlock;
  for (const [name, field, component] of [
    ['tags', 'subjects', relation('Tags')],
    ['relatedItems', 'relatedItems', relation('RelatedItems')],
  ] as const) {
    config.registerSlotComponent({
      slot: 'belowContent',
      name,
      component,
      predicates: [has(field)],
    });
  }
}
