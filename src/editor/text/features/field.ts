import type { TextHost } from '../TextHost';
import { inlineFeatures, lineFeatures } from './shared';
import type { TextFeature } from './types';

/** Whatever would start a paragraph breaks the line instead. */
const oneLine: TextFeature<TextHost> = {
  extend({ editor }) {
    editor.insertBreak = editor.insertSoftBreak = () => editor.insertText('\n');
  },
};

export const fieldFeatures = [...lineFeatures, ...inlineFeatures];
export const inlineFieldFeatures = [oneLine, ...inlineFeatures];
