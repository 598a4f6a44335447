import type { BlockExtension } from 'quoin-cms';
import { messages } from './messages';

/** These differ only in their styles. An item may also bring a `template` component of its own. */
export const cardTemplates: BlockExtension = {
  items: [
    { id: 'default', title: messages.default, isDefault: true },
    { id: 'imageRight', title: messages.imageRight },
    { id: 'overlay', title: messages.overlay },
  ],
};
