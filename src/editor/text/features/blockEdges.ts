import { ReactEditor } from 'slate-react';
import type { Step } from '../../../document/operations/outline';
import { focusNeighbour } from '../../draft/commands';
import { mergeWithNeighbour } from '../commands/mergeWithNeighbour';
import { isEmptyText } from '../model/blockData';
import { lengthOf } from '../model/offsets';
import type { TextHost } from '../TextHost';
import type { TextSession } from '../TextSession';
import type { TextFeature } from './types';

function isAtEdge({ editor, selection }: TextHost, step: Step): boolean {
  const edge = step < 0 ? 0 : lengthOf(editor.children);
  return selection?.anchor === edge && selection.focus === edge;
}

/** Whether the caret is on the first or last line as the text is wrapped on screen. */
export function isOnEdgeLine(session: TextHost, step: Step): boolean {
  if (isAtEdge(session, step)) return true;
  const { editor } = session;
  const selection = window.getSelection();
  const caret = selection?.isCollapsed && selection.getRangeAt(0).getClientRects()[0];
  const leaves = ReactEditor.toDOMNode(editor, editor).querySelectorAll('[data-slate-leaf]');
  const lines = [...leaves].flatMap((leaf) => [...leaf.getClientRects()]);
  const line = lines.at(step < 0 ? 0 : -1);
  if (!caret || !line) return false;
  const middle = caret.top + caret.height / 2;
  return step < 0 ? middle < line.bottom : middle > line.top;
}

function merge(session: TextSession, step: Step): boolean {
  if (!isAtEdge(session, step)) return false;
  session.sync();
  const { draft, block, isCell } = session;
  if (isCell && !isEmptyText(draft.block(block))) leave(session, step);
  else mergeWithNeighbour(draft, block, step);
  return true;
}

function leave(session: TextSession, step: Step): boolean {
  return focusNeighbour(session.draft, session.block, step);
}

/** Left goes backwards, except in right-to-left text. */
function leaveSideways(session: TextSession, towards: Step): boolean {
  const { direction } = getComputedStyle(ReactEditor.toDOMNode(session.editor, session.editor));
  const step = (direction === 'rtl' ? -towards : towards) as Step;
  return isAtEdge(session, step) && leave(session, step);
}

/** Keys that reach past a block's edge, so that a page feels like one text. */
export const blockEdges: TextFeature = {
  shortcuts: {
    backspace: (session) => merge(session, -1),
    delete: (session) => merge(session, 1),
    arrowup: (session) => isOnEdgeLine(session, -1) && leave(session, -1),
    arrowdown: (session) => isOnEdgeLine(session, 1) && leave(session, 1),
    arrowleft: (session) => leaveSideways(session, -1),
    arrowright: (session) => leaveSideways(session, 1),
  },
};
