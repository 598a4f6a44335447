import { defineMessages } from 'react-intl';
import { PASTE_LIMITS, PasteRefused } from '../../document/paste/limits';
import type { Notice } from '../draft/types';

export const messages = defineMessages({
  characters: {
    id: 'pasteTooLong',
    defaultMessage:
      'Nothing was pasted: the content is longer than {most, number} characters. Paste it in parts.',
  },
  depth: {
    id: 'pasteTooDeep',
    defaultMessage:
      'Nothing was pasted: the content is nested more than {most, number} levels deep. Paste it as plain text.',
  },
  blocks: {
    id: 'pasteTooManyBlocks',
    defaultMessage:
      'Nothing was pasted: the content makes more than {most, number} blocks. Paste it in parts.',
  },
  cells: {
    id: 'pasteTooManyCells',
    defaultMessage:
      'Nothing was pasted: the tables have more than {most, number} cells. Paste them in parts.',
  },
  notImage: { id: 'uploadNotImage', defaultMessage: '“{name}” is not an image.' },
  failed: { id: 'uploadFailed', defaultMessage: '“{name}” was not uploaded. {reason}' },
  missingImages: {
    id: 'pasteMissingImages',
    defaultMessage:
      '{count, plural, one {An image} other {# images}} did not come with the text. Copy or drop each image by itself.',
  },
  copied: {
    id: 'blocksCopied',
    defaultMessage: '{count, plural, one {Block} other {# blocks}} copied.',
  },
  noAccess: {
    id: 'clipboardRefused',
    defaultMessage: 'The browser did not allow access to the clipboard. Use the keyboard shortcut.',
  },
});

/** Passes on any error that is not a refusal. */
export function refusalOf(error: unknown): Notice {
  if (!(error instanceof PasteRefused)) throw error;
  const { limit } = error;
  return { message: messages[limit], values: { most: PASTE_LIMITS[limit] }, isRefusal: true };
}
