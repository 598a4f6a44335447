import type { TextHost } from '../TextHost';
import { autolink } from './autolink';
import { blockMarkdown } from './blockMarkdown';
import { breaks } from './breaks';
import { formats } from './formats';
import { inlineMarkdown } from './inlineMarkdown';
import { links } from './links';
import { lists } from './lists';
import { marks } from './marks';
import type { TextFeature } from './types';

function focusToolbar(host: TextHost): boolean {
  host.show('toolbar');
  return true;
}

/** For text that may have paragraphs, headings and lists. */
export const lineFeatures = [breaks, formats, lists, blockMarkdown];

/** For any rich text. */
export const inlineFeatures: Array<TextFeature<TextHost>> = [
  links,
  marks,
  inlineMarkdown,
  autolink,
  { shortcuts: { 'alt+f10': focusToolbar } },
];
