import type { Place } from '../../document/operations/holders';
import type { Draft } from '../draft/Draft';

/** A place between blocks, and the line that marks it, measured from the canvas. */
export interface Gap {
  place: Place;
  line: { top: number; left: number; width: number };
  /** From the pointer to the line. */
  distance: number;
}

// This close to a container's top or bottom, the pointer means beside it and not in it.
const RIM = 8;
const INDENT = 48;

const frameAround = (element: Element | null): HTMLElement | null =>
  element?.closest<HTMLElement>('[data-block]') ?? null;

function containerUnder(draft: Draft, x: number, y: number, closed: string[]): HTMLElement | null {
  let found = null;
  const innermost = frameAround(document.elementFromPoint(x, y));
  for (let frame = innermost; frame; frame = frameAround(frame.parentElement)) {
    const id = frame.dataset.block ?? '';
    const { top, bottom } = frame.getBoundingClientRect();
    if (closed.includes(id)) found = null;
    else if (draft.openContainers.has(id) && y > top + RIM && y < bottom - RIM) found ??= frame;
  }
  return found;
}

/** The page's own blocks around a height, found by halving so that a long page is not measured. */
function framesNear(column: Element, y: number): HTMLElement[] {
  const frames = [
    ...column.querySelectorAll<HTMLElement>(':scope > [data-block], :scope > .q-stretch > *'),
  ];
  let [low, high] = [0, frames.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((frames[middle]?.getBoundingClientRect().top ?? 0) > y) high = middle;
    else low = middle;
  }
  return frames.slice(Math.max(low - 2, 0), low + 3).filter(({ dataset }) => dataset.block);
}

function distanceTo({ left, right, top, bottom }: DOMRect, x: number, y: number): number {
  return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
}

/** The gap nearest to the pointer, which is never inside one of the `closed` blocks. */
export function gapAt(
  draft: Draft,
  canvas: HTMLElement,
  { clientX, clientY: y }: { clientX: number; clientY: number },
  closed: string[] = [],
): Gap {
  const column = canvas.querySelector('.q-page') ?? canvas;
  const bounds = column.getBoundingClientRect();
  // The handle is in the margin, and dragging straight down from there must still find containers.
  const x = Math.min(Math.max(clientX, bounds.left + INDENT), bounds.right - INDENT);
  const container = containerUnder(draft, x, y, closed);
  const frames = container
    ? [...container.querySelectorAll<HTMLElement>('[data-block]')].filter(
        (frame) => frameAround(frame.parentElement) === container,
      )
    : framesNear(column, y);
  const boxes = frames.map((frame) => frame.getBoundingClientRect());
  const distances = boxes.map((box) => distanceTo(box, x, y));
  const index = distances.indexOf(Math.min(...distances));
  const [id, box] = [frames[index]?.dataset.block, boxes[index]];

  function gap(place: Place, top: number, { left, width }: DOMRect): Gap {
    const origin = canvas.getBoundingClientRect();
    const line = { top: top - origin.top, left: left - origin.left, width };
    return { place, line, distance: Math.abs(top - y) };
  }

  if (!id || !box) {
    const empty = container?.getBoundingClientRect() ?? bounds;
    return gap({ inside: container?.dataset.block ?? null }, empty.top + empty.height / 2, empty);
  }
  if (y < box.top + box.height / 2) {
    const above = Math.min(boxes[index - 1]?.bottom ?? box.top - RIM, box.top);
    return gap({ before: id }, (above + box.top) / 2, box);
  }
  const below = Math.max(boxes[index + 1]?.top ?? box.bottom + RIM, box.bottom);
  return gap({ after: id }, (box.bottom + below) / 2, box);
}
