const MEBIBYTE = 1024 * 1024;

export const LIMITS = {
  bodyBytes: MEBIBYTE,
  /** Creating and changing content, where files arrive as base64. */
  contentBodyBytes: 64 * MEBIBYTE,
  /** An item's stored fields, which every read parses. Files are not counted. */
  fieldsBytes: 8 * MEBIBYTE,
  jsonNesting: 200,
  urlLength: 8192,
  treeDepth: 50,
  batchSize: 10_000,
  /** With `fullobjects`, each item costs as much as reading a page. */
  fullBatchSize: 200,
  searchWords: 32,
  searchValues: 200,
  /** One file that arrives by TUS. */
  uploadBytes: 1024 * MEBIBYTE,
  openUploads: 100,
  /** An image is in memory while it is checked or scaled. */
  imageBytes: 64 * MEBIBYTE,
  /** A control panel's values, with the logo in base64. */
  settingsBodyBytes: 4 * MEBIBYTE,
  pastedSources: 1000,
  copiedItems: 2000,
  menuItems: 2000,
  catalogTerms: 1000,
  imagePixels: 100_000_000,
};
