import cx from 'classnames';
import { useEffect, useMemo, useRef, useState } from 'react';
import type { CSSProperties, ReactElement } from 'react';
import { changeBlock } from '../../../document/operations/changeBlock';
import type { BlockEditProps } from '../../../editor/canvas/editProps';
import { useFocusRequest } from '../../../editor/canvas/useFocusRequest';
import { focusNeighbour } from '../../../editor/draft/commands';
import { useDraft } from '../../../editor/draft/context';
import { columnCount, tableClasses, tableOf } from '../table';
import type { Table } from '../table';
import { EditedCell } from './EditedCell';
import type { CellEvents } from './EditedCell';
import { moveFor } from './moves';
import type { Move } from './moves';
import { newTable, setCell } from './operations';
import type { Place } from './operations';
import { TableTools } from './TableTools';

interface Props extends Pick<BlockEditProps, 'block' | 'selected' | 'inView'> {
  table: Table;
}

export function TableGrid({ block, table, selected, inView }: Props): ReactElement {
  const draft = useDraft();
  const node = useRef<HTMLDivElement>(null);
  // A move takes the focus with it. A mere place is where the focus already is, or last was.
  const [cursor, setCursor] = useState<Place | Move>({ row: 0, column: 0 });
  const [rows, columns] = [table.rows.length, columnCount(table)];
  const active = {
    row: Math.min(cursor.row, rows - 1),
    column: Math.min(cursor.column, columns - 1),
  };
  // Undo also asks for the focus, which then stays in its cell.
  const wasSelected = useRef(false);
  useEffect(() => {
    wasSelected.current = selected;
  });
  useFocusRequest(block, (at) => {
    const entry = at === 'start' ? { row: 0, column: 0 } : { row: rows - 1, column: 0 };
    setCursor({ ...(wasSelected.current ? active : entry), edge: 'end' });
  });

  const { events, store } = useMemo(() => {
    const current = (): Table => tableOf(draft.block(block)) ?? newTable();
    const store = (next: Table, run?: string): void => {
      const data = { '@type': 'slateTable', ...draft.block(block), table: next };
      draft.change((page) => changeBlock(page, block, data), { run });
    };
    const events: CellEvents = {
      onFocus: setCursor,
      onChange: (place, value) =>
        store(setCell(current(), place, value), `cell:${block}:${place.row}:${place.column}`),
      onKeyDown(place, event) {
        if (event.key === 'Escape') {
          event.preventDefault();
          event.stopPropagation();
          node.current?.querySelector('button')?.focus();
          return;
        }
        const move = moveFor(event, place, current());
        if (!move) return;
        const isInside = move.row >= 0 && move.row < current().rows.length;
        if (!isInside && event.key === 'Tab') return;
        event.preventDefault();
        if (isInside) setCursor(move);
        else focusNeighbour(draft, block, move.row < 0 ? -1 : 1);
      },
    };
    return { events, store };
  }, [draft, block]);

  const tableRow = (row: number): ReactElement => (
    <tr key={row}>
      {Array.from({ length: columns }, (_, column) => {
        const isActive = inView && row === active.row && column === active.column;
        return (
          <EditedCell
            key={column}
            {...{ row, column, isActive, events }}
            value={table.rows[row]?.cells[column]?.value}
            request={isActive && 'edge' in cursor ? cursor : undefined}
          />
        );
      })}
    </tr>
  );

  return (
    <div ref={node} className="q-table-edit">
      {selected && (
        <TableTools
          table={table}
          place={active}
          onChange={(next, place) => {
            store(next);
            setCursor({ ...place, edge: 'end' });
          }}
        />
      )}
      <div className="q-table-scroll" style={{ '--columns': columns } as CSSProperties}>
        <table className={tableClasses(table)}>
          <thead className={cx({ 'q-table-hidden': table.hideHeaders })}>{tableRow(0)}</thead>
          <tbody>{table.rows.slice(1).map((_, index) => tableRow(index + 1))}</tbody>
        </table>
      </div>
    </div>
  );
}
