import {
  draggable,
  dropTargetForElements,
} from '@atlaskit/pragmatic-drag-and-drop/adapter/element-adapter';
import { combine } from '@atlaskit/pragmatic-drag-and-drop/utils/combine';
import { useEffect, useState } from 'react';
import type { RefObject } from 'react';

type DragState = 'dragged' | 'before' | 'after' | undefined;

/** Lets a row be dragged by its first child, and take the drop of another of its list. */
export function useRowDrag(
  row: RefObject<HTMLElement>,
  onMove: RefObject<((from: number, to: number) => void) | undefined>,
): DragState {
  const [state, setState] = useState<DragState>();
  useEffect(() => {
    const element = row.current;
    const [list, handle] = [element?.parentElement, element?.firstElementChild];
    if (!element || !list || !(handle instanceof HTMLElement)) return;
    const position = (): number => [...list.children].indexOf(element);
    const rest = (): void => setState(undefined);
    return combine(
      draggable({
        element: handle,
        canDrag: () => Boolean(onMove.current),
        getInitialData: () => ({ list, from: position() }),
        onDragStart: () => setState('dragged'),
        onDrop: rest,
      }),
      dropTargetForElements({
        element,
        canDrop: ({ source }) =>
          Boolean(onMove.current) && source.data.list === list && source.element !== handle,
        onDragEnter: ({ source }) =>
          setState(Number(source.data.from) < position() ? 'after' : 'before'),
        onDragLeave: rest,
        onDrop({ source }) {
          rest();
          onMove.current?.(Number(source.data.from), position());
        },
      }),
    );
  }, [row, onMove]);
  return state;
}
