import {
  draggable,
  dropTargetForElements,
} from '@atlaskit/pragmatic-drag-and-drop/element/adapter';
import { useMemo, useRef, useState } from 'react';
import type { CSSProperties, ElementType, KeyboardEvent, ReactElement, ReactNode } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { sidewaysStep } from '../../editor/canvas/rows';
import { keyName } from '../../editor/keys';
import { connectedRef } from './dragInfo';
import type { DragInfo } from './dragInfo';
import './editing.css';

const messages = defineMessages({
  handle: {
    id: 'dragListHandle',
    defaultMessage: 'Move item {position} of {total}, by dragging or with the arrow keys',
  },
});

interface Move {
  draggableId: string;
  source: { index: number };
  destination: { index: number };
}

interface Props {
  childList?: Array<[id: string, child: unknown]>;
  onMoveItem?: (move: Move) => unknown;
  children: (item: {
    child: unknown;
    childId: string;
    index: number;
    draginfo: DragInfo;
  }) => ReactNode;
  as?: ElementType;
  style?: CSSProperties;
  direction?: 'horizontal' | 'vertical';
}

interface ItemProps {
  list: object;
  index: number;
  total: number;
  move: (from: number, to: number) => void;
  render: (draginfo: DragInfo) => ReactNode;
}

function Item(props: ItemProps): ReactElement {
  const { list, index, total, move, render } = props;
  const intl = useIntl();
  const [side, setSide] = useState<'before' | 'after'>();
  const latest = useRef(props);
  latest.current = props;

  const { innerRef, handleRef } = useMemo(
    () => ({
      handleRef: connectedRef((element) =>
        draggable({ element, getInitialData: () => ({ list, from: latest.current.index }) }),
      ),
      innerRef: connectedRef((element) =>
        dropTargetForElements({
          element,
          canDrop: ({ source: { data } }) =>
            data.list === list && data.from !== latest.current.index,
          onDragEnter: ({ source }) =>
            setSide(Number(source.data.from) < latest.current.index ? 'after' : 'before'),
          onDragLeave: () => setSide(undefined),
          onDrop({ source }) {
            setSide(undefined);
            latest.current.move(Number(source.data.from), latest.current.index);
          },
        }),
      ),
    }),
    [list],
  );

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const [key, handle] = [keyName(event.nativeEvent), event.currentTarget];
    const step = { arrowup: -1, arrowdown: 1 }[key] ?? sidewaysStep(key, handle);
    if (!step || event.target !== handle) return;
    event.preventDefault();
    event.stopPropagation();
    if (index + step >= 0 && index + step < total) move(index, index + step);
  }

  const dragHandleProps = {
    ref: handleRef,
    'data-drag-handle': '',
    role: 'button',
    tabIndex: 0,
    'aria-label': intl.formatMessage(messages.handle, { position: index + 1, total }),
    onKeyDown,
  };
  // Add-ons space their items by the attribute of the library that Volto uses.
  const draggableProps = { 'data-rbd-draggable-context-id': '', 'data-drop-side': side };
  return <>{render({ innerRef, draggableProps, dragHandleProps })}</>;
}

/** Items that their owner draws, and that are put in order by dragging or by the arrow keys. */
export function DragDropList(props: Props): ReactElement {
  const { childList = [], onMoveItem, children, as: Tag = 'div', style, direction } = props;
  const list = useRef();
  const items = childList.filter(([id, child]) => id && child);

  function move(from: number, to: number): void {
    const [source, destination] = [items[from], items[to]];
    if (!source || !destination) return;
    onMoveItem?.({
      draggableId: source[0],
      source: { index: childList.indexOf(source) },
      destination: { index: childList.indexOf(destination) },
    });
  }

  return (
    <Tag className="q-drag-list" data-direction={direction} style={style}>
      {items.map(([childId, child], index) => (
        <Item
          key={childId}
          {...{ list, index, move }}
          total={items.length}
          render={(draginfo) => children({ child, childId, index, draginfo })}
        />
      ))}
    </Tag>
  );
}
