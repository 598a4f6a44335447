import type { BlockData } from '../../../registry/types/content';

/** A page of the sample site, which the first run publishes at `/<id>`. */
export interface SamplePage {
  id: string;
  title: string;
  description: string;
  /** What follows the title and the description. A string is a paragraph. */
  body: Array<BlockData | string>;
  /** Text files, each at `/<id>/<filename>`. */
  files?: Array<{ filename: string; title: string; contentType: string; text: string }>;
}
