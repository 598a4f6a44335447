import { canvasAround } from '../canvas/canvases';
import type { Draft } from '../draft/Draft';
import { isEditableText } from '../text/model/blockData';
import { finishCopy, selectionAsFormats } from './copyBlocks';
import { pasteAtSelection } from './pasteBlocks';
import { readTransfer } from './readTransfer';

function isField(element: Element): boolean {
  return element.matches('input, textarea, select') || (element as HTMLElement).isContentEditable;
}

function take(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

// The focus decides, not the event's target, which is wherever text was last selected.
function focusOnCanvas(draft: Draft): Element | undefined {
  const focused = document.activeElement;
  return focused && canvasAround(draft, focused) ? focused : undefined;
}

export function onCopyOrCut(draft: Draft, event: ClipboardEvent): void {
  const focused = focusOnCanvas(draft);
  const { blocks } = draft.state.selection;
  if (!focused || blocks.length === 0 || !event.clipboardData) return;
  const marked = window.getSelection();
  const marksText = !!marked?.toString() && focused.contains(marked.anchorNode);
  if (blocks.length === 1 && (isField(focused) || marksText)) return;
  for (const [type, content] of Object.entries(selectionAsFormats(draft))) {
    event.clipboardData.setData(type, content);
  }
  take(event);
  finishCopy(draft, blocks, event.type === 'cut');
}

/** A field takes what is pasted into it. Only a text block takes files: else they go below. */
export function onPaste(draft: Draft, event: ClipboardEvent): void {
  const focused = focusOnCanvas(draft);
  if (!focused || !event.clipboardData) return;
  const transfer = readTransfer(event.clipboardData);
  const isFilesOnly = !!transfer.files?.length && !transfer.text;
  const [first = '', second] = draft.state.selection.blocks;
  const takesIt = !isFilesOnly || isEditableText(draft.block(first));
  if (isField(focused) && takesIt && !second) return;
  take(event);
  pasteAtSelection(draft, transfer);
}
