// The public `quoin-datatable/hocs`, for other blocks that read a file.

export { loadFile } from '../file/loadFile';
export { problemText } from '../file/problemText';
export { withBlockDataSource } from './withBlockDataSource';
export { withFileData } from './withFileData';

export type { FileDataProps } from './withFileData';
