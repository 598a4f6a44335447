import type { SchemaDefinition } from 'quoin-cms';
import { messages } from './messages';

/** The block's sidebar and the type of its data both follow from this. */
export const schema = {
  properties: {
    text: { title: messages.text, widget: 'textarea' },
    tone: {
      title: messages.tone,
      choices: [
        ['tip', messages.tip],
        ['warning', messages.warning],
      ],
      default: 'tip',
    },
  },
} as const satisfies SchemaDefinition;
