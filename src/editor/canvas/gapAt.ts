import type { Place } from '../../document/operations/holders';
import { lineageOf } from '../../document/operations/ranges';
import type { Draft } from '../draft/Draft';
import { entrances } from '../draft/moveCommands';
import { canvasAround } from './canvases';
import { isRightToLeft } from './rows';

/** A place among blocks, and the mark that shows it, measured from the canvas. */
export interface Gap {
  place: Place;
  /** A line between two blocks of a column or of a row, or the outline of an unfilled cell or a tab's name. */
  shape: 'level' | 'upright' | 'cell';
  line: Box;
  /** From the pointer to the line. */
  distance: number;
}

interface Box {
  top: number;
  left: number;
  width: number;
  height: number;
}

// This close to a container's top or bottom, the pointer means beside it and not in it.
const RIM = 8;
const INDENT = 48;

const frameAround = (element: Element | null): HTMLElement | null =>
  element?.closest<HTMLElement>('[data-block]') ?? null;

function distanceTo(element: Element, x: number, y: number): number {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
}

function nearest(elements: HTMLElement[], x: number, y: number): HTMLElement | undefined {
  const distances = elements.map((element) => distanceTo(element, x, y));
  return elements[distances.indexOf(Math.min(...distances))];
}

/** The nearest region of the innermost container that the pointer is in. */
function listUnder(draft: Draft, x: number, y: number, closed: string[]): HTMLElement | undefined {
  let found;
  const innermost = frameAround(document.elementFromPoint(x, y));
  for (let frame = innermost; frame; frame = frameAround(frame.parentElement)) {
    const id = frame.dataset.block ?? '';
    const { top, bottom } = frame.getBoundingClientRect();
    if (closed.includes(id)) found = undefined;
    else if (y > top + RIM && y < bottom - RIM) {
      const lists = [...frame.querySelectorAll<HTMLElement>('[data-region]')];
      const own = lists.filter(
        (list) => frameAround(list) === frame && list.offsetParent && canvasAround(draft, list),
      );
      found ??= nearest(own, x, y);
    }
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

// A row stacks on a narrow screen.
const runsSideways = (list: Element): boolean =>
  list.matches('.q-block-row') && getComputedStyle(list).flexDirection === 'row';

function gapBeside(frames: HTMLElement[], frame: HTMLElement, x: number, y: number): Gap {
  const [id = '', index] = [frame.dataset.block, frames.indexOf(frame)];
  const { top, bottom, left, right, width, height } = frame.getBoundingClientRect();
  const isOver = x > left + RIM && x < right - RIM;
  if (frame.matches('.q-block-unfilled') && (isOver || frames.length === 1)) {
    const line = { top, left, width, height };
    return { place: { after: id, fills: true }, shape: 'cell', line, distance: 0 };
  }
  const isUpright = runsSideways(frame.parentElement ?? frame);
  const isLeft = x < left + width / 2;
  const isBefore = isUpright ? isLeft !== isRightToLeft(frame) : y < top + height / 2;
  const place = isBefore ? { before: id } : { after: id };
  const other = frames[index + (isBefore ? -1 : 1)]?.getBoundingClientRect();
  if (isUpright) {
    const at = isLeft
      ? (left + (other?.right ?? left - RIM)) / 2
      : (right + (other?.left ?? right + RIM)) / 2;
    const line = { top, left: at, width: 0, height };
    return { place, shape: 'upright', line, distance: Math.abs(at - x) };
  }
  const at = isBefore
    ? (top + Math.min(other?.bottom ?? top - RIM, top)) / 2
    : (bottom + Math.max(other?.top ?? bottom + RIM, bottom)) / 2;
  const line = { top: at, left, width, height: 0 };
  return { place, shape: 'level', line, distance: Math.abs(at - y) };
}

function gapInEmpty(list: HTMLElement, y: number): Gap {
  const { top, left, width, height } = list.getBoundingClientRect();
  const place = { inside: list.dataset.holder ?? null, region: list.dataset.region };
  const line = { top: top + height / 2, left, width, height: 0 };
  return { place, shape: 'level', line, distance: Math.abs(line.top - y) };
}

/** The end of the container that the element under the pointer names, as a tab's name does. */
function gapBehindName(draft: Draft, x: number, y: number, closed: string[]): Gap | undefined {
  const name = document.elementFromPoint(x, y)?.closest<HTMLElement>('[data-leads-into]');
  const id = name?.dataset.leadsInto;
  if (!id || lineageOf(draft.state.page, id).some((one) => closed.includes(one))) return undefined;
  const [place] = entrances(draft, id, -1);
  const { top, left, width, height } = name.getBoundingClientRect();
  return place && { place, shape: 'cell', line: { top, left, width, height }, distance: 0 };
}

/** The gap nearest to the pointer, which is never inside one of the `closed` blocks. */
export function gapAt(
  draft: Draft,
  canvas: HTMLElement,
  { clientX, clientY: y }: { clientX: number; clientY: number },
  closed: string[] = [],
): Gap {
  const column = canvas.querySelector<HTMLElement>('.q-page') ?? canvas;
  const bounds = column.getBoundingClientRect();
  // The handle is in the margin, and dragging straight down from there must still find containers.
  const inset = Math.min(Math.max(clientX, bounds.left + INDENT), bounds.right - INDENT);
  // A container may be wider than the column.
  const list = listUnder(draft, clientX, y, closed) ?? listUnder(draft, inset, y, closed);
  const x = list && runsSideways(list) ? clientX : inset;
  const frames = list
    ? [...list.querySelectorAll<HTMLElement>(':scope > [data-block]')]
    : framesNear(column, y);
  const frame = nearest(frames, x, y);
  const gap =
    gapBehindName(draft, clientX, y, closed) ??
    (frame ? gapBeside(frames, frame, x, y) : gapInEmpty(list ?? column, y));
  const origin = canvas.getBoundingClientRect();
  const { top, left } = gap.line;
  return { ...gap, line: { ...gap.line, top: top - origin.top, left: left - origin.left } };
}
