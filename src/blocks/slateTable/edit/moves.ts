import type { KeyboardEvent } from 'react';
import { keyName } from '../../../editor/keys';
import { columnCount } from '../table';
import type { Table } from '../table';
import { isAtEdge, isOnEdgeLine } from './caret';
import type { Edge } from './caret';
import type { Place } from './operations';

export interface Move extends Place {
  edge: Edge;
}

/** Where a key pressed in a cell leads, if out of it. The row may lie outside the table. */
export function moveFor(event: KeyboardEvent, from: Place, table: Table): Move | undefined {
  const cell = event.currentTarget;
  const columns = columnCount(table);
  const by = (cells: number, edge: Edge): Move => {
    const index = from.row * columns + from.column + cells;
    return { row: Math.floor(index / columns), column: (index + columns) % columns, edge };
  };
  const key = keyName(event.nativeEvent);
  if (event.key === 'Tab') return by(event.shiftKey ? -1 : 1, 'end');
  if (key === 'arrowup') return isOnEdgeLine(cell, 'start') ? by(-columns, 'end') : undefined;
  if (key === 'arrowdown') return isOnEdgeLine(cell, 'end') ? by(columns, 'end') : undefined;
  if (key !== 'arrowleft' && key !== 'arrowright') return undefined;
  const isBack = (key === 'arrowleft') === (getComputedStyle(cell).direction === 'ltr');
  if (isBack) return isAtEdge(cell, 'start') ? by(-1, 'end') : undefined;
  return isAtEdge(cell, 'end') ? by(1, 'start') : undefined;
}
