import { blockEdges } from './blockEdges';
import { pasteText } from './pasteText';
import { inlineFeatures, lineFeatures } from './shared';
import { slash } from './slash';
import type { TextFeature } from './types';

/** Those of a text block. For keys and editor methods, a later feature is asked first. */
export const textFeatures: TextFeature[] = [
  blockEdges,
  ...lineFeatures,
  pasteText,
  ...inlineFeatures,
  slash,
];
