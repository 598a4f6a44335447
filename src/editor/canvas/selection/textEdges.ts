import type { Step } from '../../../document/operations/outline';

const FIELDS = 'textarea, [contenteditable="true"]';

function isBlankBeyond(field: Element, node: Node, offset: number, step: Step): boolean {
  const rest = document.createRange();
  rest.selectNodeContents(field);
  if (step < 0) rest.setEnd(node, offset);
  else rest.setStart(node, offset);
  const content = rest.cloneContents();
  content.querySelectorAll('[data-slate-placeholder]').forEach((hint) => hint.remove());
  return !content.textContent?.replaceAll('\uFEFF', '');
}

/** Whether the selection in a text field reaches the field's start or its end. */
export function reachesEdge(field: Element, step: Step): boolean {
  if (field instanceof HTMLTextAreaElement) {
    return step < 0 ? field.selectionStart === 0 : field.selectionEnd === field.value.length;
  }
  const selection = getSelection();
  if (!field.matches(FIELDS) || !selection?.rangeCount) return false;
  const { startContainer, startOffset, endContainer, endOffset } = selection.getRangeAt(0);
  return step < 0
    ? isBlankBeyond(field, startContainer, startOffset, step)
    : isBlankBeyond(field, endContainer, endOffset, step);
}

function growsTowards(field: Element, step: Step): boolean {
  if (field instanceof HTMLTextAreaElement) {
    const isCaret = field.selectionStart === field.selectionEnd;
    return isCaret || (field.selectionDirection === 'backward') === step < 0;
  }
  const { focusNode, focusOffset = 0 } = getSelection() ?? {};
  return !!focusNode && isBlankBeyond(field, focusNode, focusOffset, step);
}

/** Whether Shift and an arrow have no more of this block's text to select. */
export function isTextExhausted(field: Element, step: Step): boolean {
  const fields = [...(field.closest('[data-block]')?.querySelectorAll(FIELDS) ?? [])];
  return (
    fields.at(step < 0 ? 0 : -1) === field && reachesEdge(field, step) && growsTowards(field, step)
  );
}
