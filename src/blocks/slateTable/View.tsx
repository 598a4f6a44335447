import cx from 'classnames';
import { useState } from 'react';
import type { CSSProperties, ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { BlockViewProps } from '../../registry/types/blocks';
import { renderNodes } from '../../site/slate/renderNodes';
import { SortButton } from './SortButton';
import { cellText, nextSorting, sortRows } from './sorting';
import type { Sorting } from './sorting';
import { columnCount, tableClasses, tableOf } from './table';
import type { Cell } from './table';
import './view.css';

const messages = defineMessages({ table: { id: 'Table', defaultMessage: 'Table' } });

export function TableView({ data, className, style }: BlockViewProps): ReactElement | null {
  const intl = useIntl();
  const [sorting, setSorting] = useState<Sorting>();
  const table = tableOf(data);
  if (!table) return null;
  const [header, ...body] = table.rows;

  const headerCell = (cell: Cell, column: number): ReactElement => {
    const order = sorting?.column === column ? sorting.order : undefined;
    const text = cellText(cell);
    // An empty corner heads nothing.
    if (!text) return <td key={column} />;
    return (
      <th key={column} scope="col" aria-sort={order}>
        {renderNodes(cell.value)}
        {table.sortable && (
          <SortButton
            column={text}
            order={order}
            onClick={() => setSorting(nextSorting(sorting, column))}
          />
        )}
      </th>
    );
  };

  return (
    <div
      className={cx('block table q-table-scroll', className)}
      style={{ ...style, '--columns': columnCount(table) } as CSSProperties}
      role="group"
      aria-label={intl.formatMessage(messages.table)}
      // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the arrow keys scroll a wide table
      tabIndex={0}
    >
      <table className={cx(tableClasses(table), { sortable: table.sortable })}>
        {!table.hideHeaders && (
          <thead>
            <tr>{header?.cells.map(headerCell)}</tr>
          </thead>
        )}
        <tbody>
          {(sorting ? sortRows(body, sorting, intl.locale) : body).map(({ cells }, row) => (
            <tr key={row}>
              {cells.map(({ value }, column) => (
                <td key={column}>{renderNodes(value)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
