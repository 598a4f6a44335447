import type { UnknownAction } from 'redux';

export { createContent as uploadContent } from '../../actions/content';

// Add-ons only hand these on to Volto's editor. Quoin's handles keys and keeps the caret by itself.

export const handleKey = (): void => undefined;

export function saveSlateBlockSelection(blockid: string, selection: unknown): UnknownAction {
  return { type: 'SAVE_SLATE_BLOCK_SELECTION', blockid, selection };
}
