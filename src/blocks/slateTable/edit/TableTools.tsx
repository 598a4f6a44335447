import down from 'lucide-static/icons/arrow-down-to-line.svg';
import left from 'lucide-static/icons/arrow-left-to-line.svg';
import right from 'lucide-static/icons/arrow-right-to-line.svg';
import up from 'lucide-static/icons/arrow-up-to-line.svg';
import trash from 'lucide-static/icons/trash-2.svg';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { IconButton } from '../../../editor/frame/IconButton';
import { columnCount } from '../table';
import type { Table } from '../table';
import { insertColumn, insertRow, removeColumn, removeRow } from './operations';
import type { Place } from './operations';

const messages = defineMessages({
  tools: { id: 'Rows and columns', defaultMessage: 'Rows and columns' },
  row: { id: 'Row', defaultMessage: 'Row' },
  column: { id: 'Column', defaultMessage: 'Column' },
  rowBefore: { id: 'Insert row before', defaultMessage: 'Insert row before' },
  rowAfter: { id: 'Insert row after', defaultMessage: 'Insert row after' },
  deleteRow: { id: 'Delete row', defaultMessage: 'Delete row' },
  columnBefore: { id: 'Insert column before', defaultMessage: 'Insert column before' },
  columnAfter: { id: 'Insert column after', defaultMessage: 'Insert column after' },
  deleteColumn: { id: 'Delete column', defaultMessage: 'Delete column' },
});

interface Props {
  table: Table;
  place: Place;
  /** Gets the new table, and the cell to go on in. */
  onChange: (table: Table, place: Place) => void;
}

export function TableTools({ table, place, onChange }: Props): ReactElement {
  const intl = useIntl();
  const { row, column } = place;
  const addRow = (at: number): void => onChange(insertRow(table, at), { row: at, column });
  const addColumn = (at: number): void => onChange(insertColumn(table, at), { row, column: at });
  return (
    <div
      className="q-tools q-table-tools"
      role="group"
      aria-label={intl.formatMessage(messages.tools)}
    >
      <span>{intl.formatMessage(messages.row)}</span>
      <IconButton label={messages.rowBefore} icon={up} onClick={() => addRow(row)} />
      <IconButton label={messages.rowAfter} icon={down} onClick={() => addRow(row + 1)} />
      <IconButton
        label={messages.deleteRow}
        icon={trash}
        disabled={table.rows.length === 1}
        onClick={() => onChange(removeRow(table, row), place)}
      />
      <span>{intl.formatMessage(messages.column)}</span>
      <IconButton label={messages.columnBefore} icon={left} onClick={() => addColumn(column)} />
      <IconButton label={messages.columnAfter} icon={right} onClick={() => addColumn(column + 1)} />
      <IconButton
        label={messages.deleteColumn}
        icon={trash}
        disabled={columnCount(table) === 1}
        onClick={() => onChange(removeColumn(table, column), place)}
      />
    </div>
  );
}
