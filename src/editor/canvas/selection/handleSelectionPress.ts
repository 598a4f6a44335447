import type { MouseEvent as ReactMouseEvent } from 'react';
import { lineageOf, rangeBetween } from '../../../document/operations/ranges';
import type { Draft } from '../../draft/Draft';
import { selectUpTo } from '../../draft/selectCommands';
import { canvasAround } from '../canvases';

function blockAt(target: EventTarget | null): string | undefined {
  if (!(target instanceof Element) || target.closest('.q-tools')) return undefined;
  return target.closest<HTMLElement>('[data-block]')?.dataset.block;
}

function followSweep(draft: Draft, anchor: string): void {
  const sweep = new AbortController();
  const options = { signal: sweep.signal };
  let reached = anchor;

  function onMove({ clientX, clientY }: MouseEvent): void {
    const id = blockAt(document.elementFromPoint(clientX, clientY));
    const { page } = draft.state;
    // The space between a container's children belongs to the container.
    if (!id || id === reached || lineageOf(page, anchor).indexOf(id) > 0) return;
    reached = id;
    draft.select(rangeBetween(page, anchor, id), anchor);
  }

  function onRelease(): void {
    sweep.abort();
    if (reached !== anchor) selectUpTo(draft, reached);
  }

  document.addEventListener('mousemove', onMove, options);
  document.addEventListener('mouseup', onRelease, options);
  document.addEventListener('dragstart', () => sweep.abort(), options);
}

/** Shift+click selects up to a block, and so does dragging out of the block that was pressed. */
export function handleSelectionPress(draft: Draft, event: ReactMouseEvent): void {
  const id = blockAt(event.target);
  const { blocks } = draft.state.selection;
  if (!id || event.button !== 0 || !canvasAround(draft, event.target as Element)) return;
  if (event.shiftKey && blocks.some((selected) => selected !== id)) {
    event.preventDefault();
    selectUpTo(draft, id);
    return;
  }
  if (blocks.length > 1) draft.select([id]);
  // A slider, a map or a crop frame has its own use for dragging.
  if (!(event.target as Element).closest('input, select, button, canvas')) followSweep(draft, id);
}
