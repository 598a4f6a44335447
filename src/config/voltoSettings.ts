import type { Registry } from '../registry/Registry';

const LISTS =
  'controlpanels cssLayers errorHandlers nonContentRoutesPublic notSupportedBrowsers persistentReducers viewableInBrowserObjects';
const TABLES = 'contentIcons controlPanelsIcons loadables siteTitleFormat workflowMapping';
const SLATE_LISTS =
  'allowedHeadlineElements contextToolbarButtons expandedToolbarButtons extensions nodeTypesToHighlight persistentHelpers runtimeDecorators tableblockExtensions textblockExtensions voltoBlockEmiters';
const SLATE_TABLES =
  'buttons elementToolbarButtons hotkeys htmlTagsToSlate keyDownHandlers textblockDetachedKeyboardHandlers textblockKeyboardHandlers';

function addEmpty(section: Record<string, unknown>, lists: string, tables: string): void {
  for (const name of lists.split(' ')) section[name] ??= [];
  for (const name of tables.split(' ')) section[name] ??= {};
}

/** Keys that Volto's add-ons read or add to without looking whether they are there. */
export function applyVoltoSettings({ settings, views, experimental }: Registry): void {
  addEmpty(settings, LISTS, TABLES);
  addEmpty(settings.slate, SLATE_LISTS, SLATE_TABLES);
  settings.slate.styleMenu ??= { inlineStyles: [], blockStyles: [] };
  Object.assign(settings, {
    containerBlockTypes: ['gridBlock'],
    downloadableObjects: ['File'],
    imageObjects: ['Image'],
    lazyBundles: { cms: [] },
    listingPreviewImageField: 'image',
  });
  Object.assign(views, { layoutViewsNamesMapping: {} });
  experimental.addBlockButton = { enabled: true };
}
