// The public `quoin-cms` entry point.

export * from './actions';
export { safeMarkup } from './blocks/html/safeMarkup';
export { flattenToAppURL, getBaseUrl, isInternalURL, toPublicURL } from './document/appUrls';
export {
  getBlocks,
  getBlocksFieldname,
  getBlocksLayoutFieldname,
  hasBlocksData,
} from './document/blockFields';
export {
  addExtensionFieldToSchema,
  addStyling,
  composeSchema,
} from './document/extensions/enhancers';
export { resolveExtension } from './document/extensions/resolve';
export { walkBlocks } from './document/walk';
export { errorMessage } from './middleware/errors';
export { fetchBackend } from './middleware/fetchBackend';
export { useRequest } from './middleware/useRequest';
export { useAppDispatch, useAppSelector } from './reducers/hooks';
export { config } from './registry/config';
export { defineBlock } from './registry/defineBlock';
export { Region } from './site/blocks/Region';
export { RenderBlocks } from './site/blocks/RenderBlocks';
export { withBlockExtensions } from './site/blocks/withBlockExtensions';
export { FormattedDate } from './site/FormattedDate';
export { Icon } from './site/Icon';
export { Image } from './site/Image';
export { ConditionalLink } from './site/links/ConditionalLink';
export { UniversalLink } from './site/links/UniversalLink';
export { MaybeWrap } from './site/MaybeWrap';
export { Pagination } from './site/Pagination';
export { PreviewImage } from './site/PreviewImage';
export { asyncConnect } from './site/routing/asyncConnect';
export { PageError } from './site/routing/pageOutcome';
export { renderNodes as renderSlate } from './site/slate/renderNodes';
export { ContentTypeCondition, RouteCondition } from './site/slotPredicates';
export { SlotRenderer } from './site/SlotRenderer';
export { Helmet } from './site/head/Helmet';

export type { Registry } from './registry/Registry';
export type {
  BlockConfig,
  BlockExtension,
  BlockVariation,
  BlockViewProps,
} from './registry/types/blocks';
export type { BlockData, Content, ItemSummary } from './registry/types/content';
export type { FieldMappings } from './registry/types/fieldMappings';
export type { FieldRules } from './registry/types/fieldRules';
export type { InferredData, SchemaDefinition, WidgetValues } from './registry/types/inferredData';
export type { AppState, RequestAction } from './registry/types/requests';
export type { RouteDefinition } from './registry/types/routes';
export type { Schema, SchemaEnhancer, WidgetProps } from './registry/types/schema';
