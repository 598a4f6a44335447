export {
  addExtensionFieldToSchema,
  addStyling,
  asyncConnect,
  composeSchema,
  ContentTypeCondition,
  flattenToAppURL,
  getBlocks,
  getBlocksFieldname,
  getBlocksLayoutFieldname,
  hasBlocksData,
  Helmet,
  isInternalURL,
  resolveExtension,
  RouteCondition,
  toPublicURL,
  withBlockExtensions,
} from '../index';
export { applySchemaDefaults } from '../document/defaults';
export * from './helpers/BodyClass';
export * from './helpers/changeBlocks';
export * from './helpers/dates';
export * from './helpers/extensions';
export * from './helpers/hooks';
export * from './helpers/languages';
export * from './helpers/lazyLibs';
export * from './helpers/messages';
export * from './helpers/readBlocks';
export * from './helpers/site';
export * from './helpers/styles';
export * from './helpers/typedUrls';
export * from './helpers/urls';
export * from './helpers/values';
export * from './helpers/vocabularies';
