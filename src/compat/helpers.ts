export {
  asyncConnect,
  flattenToAppURL,
  getBaseUrl,
  getBlocks,
  getBlocksFieldname,
  getBlocksLayoutFieldname,
  hasBlocksData,
  Helmet,
  isInternalURL,
  toPublicURL,
} from '../index';
