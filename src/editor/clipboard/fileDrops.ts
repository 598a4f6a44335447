import type { Place } from '../../document/operations/holders';
import { canvasAround } from '../canvas/canvases';
import type { Draft } from '../draft/Draft';
import { pasteAt } from './pasteBlocks';

const MARK = 'data-file-drop';

interface Spot {
  frame: HTMLElement;
  side: 'before' | 'after';
}

function spotAt(canvas: Element, { target, clientY }: DragEvent): Spot | undefined {
  const frames = [...canvas.querySelectorAll<HTMLElement>('[data-block]')];
  const frame =
    (target as Element).closest<HTMLElement>('[data-block]') ??
    frames.find((one) => one.getBoundingClientRect().bottom > clientY) ??
    frames.findLast((one) => !one.parentElement?.closest('[data-block]'));
  if (!frame) return undefined;
  const { top, height } = frame.getBoundingClientRect();
  // Nothing should land above the title by a near miss.
  return { frame, side: frame !== frames[0] && clientY < top + height / 2 ? 'before' : 'after' };
}

function placeOf(spot: Spot | undefined): Place {
  const id = spot?.frame.dataset.block;
  if (!id) return { inside: null };
  if (spot.frame.matches('.q-block-unfilled')) return { after: id, fills: true };
  return spot.side === 'before' ? { before: id } : { after: id };
}

/** For `dragover`, `dragleave` and `drop`. An element with `data-takes-files` is left to itself. */
export function onFileDrag(draft: Draft, event: DragEvent): void {
  const { dataTransfer, target, type } = event;
  if (!dataTransfer?.types.includes('Files') || !(target instanceof Element)) return;
  const canvas = canvasAround(draft, target);
  if (!canvas && target.closest('.q-canvas')) return;
  document.querySelector(`[${MARK}]`)?.removeAttribute(MARK);
  if (!canvas || type === 'dragleave' || target.closest('[data-takes-files]')) return;
  event.preventDefault();
  event.stopPropagation();
  const spot = spotAt(canvas, event);
  if (type === 'drop') pasteAt(draft, { files: [...dataTransfer.files] }, placeOf(spot));
  else spot?.frame.setAttribute(MARK, spot.side);
}
