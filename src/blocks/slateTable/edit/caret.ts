export type Edge = 'start' | 'end';

/** The text between the caret and an edge of the cell. Undefined while text is selected. */
function towards(cell: Element, edge: Edge): { rest: Range; caret: Range } | undefined {
  const selection = getSelection();
  if (!selection?.isCollapsed || selection.rangeCount === 0) return undefined;
  const caret = selection.getRangeAt(0);
  const rest = document.createRange();
  rest.selectNodeContents(cell);
  if (edge === 'start') rest.setEnd(caret.startContainer, caret.startOffset);
  else rest.setStart(caret.endContainer, caret.endOffset);
  return { rest, caret };
}

export function isAtEdge(cell: Element, edge: Edge): boolean {
  // Slate keeps empty leaves open with a zero-width character.
  return towards(cell, edge)?.rest.toString().replaceAll('\uFEFF', '') === '';
}

export function isOnEdgeLine(cell: Element, edge: Edge): boolean {
  const around = towards(cell, edge);
  if (!around) return false;
  const { top, height } = around.caret.getBoundingClientRect();
  if (height === 0) return isAtEdge(cell, edge);
  const middle = top + height / 2;
  return [...around.rest.getClientRects()].every((box) =>
    edge === 'start' ? box.bottom > middle : box.top < middle,
  );
}
