import { emptyRequestSettings } from './emptyRequestSettings';
import type { ConfigData } from './types/config';
import type { WidgetLookup } from './types/schema';

const emptyLookup = (): WidgetLookup => ({
  id: {},
  widget: {},
  vocabulary: {},
  factory: {},
  type: {},
});

/** A registry with nothing registered. `config/` fills it with what Quoin ships. */
export function emptyConfig(): ConfigData {
  return {
    settings: {
      publicURL: '',
      apiPath: '',
      addonsInfo: [],
      defaultLanguage: 'en',
      supportedLanguages: ['en'],
      navDepth: 1,
      defaultBlockType: 'slate',
      nonContentRoutes: [],
      externalRoutes: [],
      openExternalLinkInNewTab: false,
      appExtras: [],
      asyncPropsExtenders: [],
      expressMiddleware: [],
      blockLoaderTimeout: 3000,
      styleClassNameConverters: {},
      styleClassNameExtenders: [],
      slate: { elements: {}, leafs: {}, inlineElements: [] },
      ...emptyRequestSettings(),
    },
    blocks: {
      blocksConfig: {},
      groupBlocksOrder: [],
      requiredBlocks: [],
      initialBlocks: {},
      initialBlocksFocus: {},
    },
    widgets: { ...emptyLookup(), views: emptyLookup() },
    views: { layoutViews: {}, contentTypesViews: {}, errorViews: {} },
    addonReducers: {},
    addonRoutes: [],
    experimental: {},
  };
}
