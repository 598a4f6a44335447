import { defineMessages } from 'react-intl';
import type { IntlShape } from 'react-intl';
import { formatBytes } from '../../site/formatBytes';
import { LARGEST_FILE_BYTES } from './readFile';

const messages = defineMessages({
  tooLarge: { id: 'file.tooLarge', defaultMessage: '{name} is larger than the limit of {limit}.' },
  notImage: { id: 'file.notImage', defaultMessage: '{name} is not an image.' },
});

/** Why a file cannot be taken, if it cannot. */
export function fileRefusal(
  intl: IntlShape,
  { name, size, type }: File,
  rules: { imageOnly?: boolean; size?: number } = {},
): string | undefined {
  const limit = Math.min(rules.size || Infinity, LARGEST_FILE_BYTES);
  if (size > limit) {
    return intl.formatMessage(messages.tooLarge, { name, limit: formatBytes(intl, limit) });
  }
  const isRefused = rules.imageOnly && !type.startsWith('image/');
  return isRefused ? intl.formatMessage(messages.notImage, { name }) : undefined;
}
