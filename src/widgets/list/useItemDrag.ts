import {
  draggable,
  dropTargetForElements,
} from '@atlaskit/pragmatic-drag-and-drop/adapter/element-adapter';
import { combine } from '@atlaskit/pragmatic-drag-and-drop/utils/combine';
import { useEffect, useRef, useState } from 'react';
import type { RefObject } from 'react';

type DragState = 'dragged' | 'before' | 'after' | undefined;

interface ItemDrag {
  element: RefObject<HTMLLIElement>;
  handle: RefObject<HTMLDivElement>;
  state: DragState;
}

/** Lets an item be dragged by its handle, and take the drop of another of the same list. */
export function useItemDrag(
  index: number,
  onMove: ((from: number, to: number) => void) | undefined,
): ItemDrag {
  const element = useRef<HTMLLIElement>(null);
  const handle = useRef<HTMLDivElement>(null);
  const [state, setState] = useState<DragState>();
  const latest = useRef({ index, onMove });
  latest.current = { index, onMove };

  useEffect(() => {
    const [item, grip] = [element.current, handle.current];
    if (!item || !grip) return;
    const list = item.parentElement;
    const rest = (): void => setState(undefined);
    return combine(
      draggable({
        element: grip,
        canDrag: () => Boolean(latest.current.onMove),
        getInitialData: () => ({ list, from: latest.current.index }),
        onDragStart: () => setState('dragged'),
        onDrop: rest,
      }),
      dropTargetForElements({
        element: item,
        canDrop: ({ source }) => source.data.list === list && source.element !== grip,
        onDragEnter: ({ source }) =>
          setState(Number(source.data.from) < latest.current.index ? 'after' : 'before'),
        onDragLeave: rest,
        onDrop({ source }) {
          rest();
          latest.current.onMove?.(Number(source.data.from), latest.current.index);
        },
      }),
    );
  }, []);

  return { element, handle, state };
}
