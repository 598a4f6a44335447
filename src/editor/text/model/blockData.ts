import { toPlaintext } from '../../../document/plaintext';
import type { BlockData, SlateNode } from '../../../registry/types/content';
import { isBlank } from './createTextEditor';
import { toEditable } from './toEditable';
import { toStored } from './toStored';

export const TEXT_BLOCK = 'slate';

export function withText(data: BlockData, nodes: SlateNode[]): BlockData {
  const value = toStored(nodes);
  return { ...data, value, plaintext: toPlaintext(value) };
}

export function isEditableText(data: BlockData | undefined): data is BlockData {
  return data?.['@type'] === TEXT_BLOCK && !data.readOnly;
}

export function isEmptyText(data: BlockData | undefined): data is BlockData {
  return isEditableText(data) && toEditable(data.value).every(isBlank);
}
