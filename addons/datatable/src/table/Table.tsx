import cx from 'classnames';
import { UniversalLink } from 'quoin-cms';
import type { ReactElement, ReactNode } from 'react';
import './table.css';

export const LOOKS = ['fixed', 'celled', 'striped', 'compact', 'basic', 'inverted'] as const;

export type TableLook = Partial<Record<(typeof LOOKS)[number], boolean>>;

export interface TableColumn {
  title: ReactNode;
  /** `end` suits numbers, and follows the direction of the text. */
  align?: 'start' | 'end' | 'left' | 'center' | 'right' | 'justify';
  /** Keeps each cell on one line. */
  noWrap?: boolean;
  /** Makes the title a link, which should sort by this column. */
  sortHref?: string;
  sorted?: 'ascending' | 'descending';
}

export interface TableProps extends TableLook {
  /** The table's name for screen readers. */
  label: string;
  columns: TableColumn[];
  /** Each row's cells, in the order of `columns`. */
  rows: ReactNode[][];
  /** Screen readers still get it. */
  hideHeader?: boolean;
  /** The first cell of each row names the row. */
  rowHeaders?: boolean;
  /** Shown when there are no rows. */
  empty?: ReactNode;
  /** Newer rows are on their way. */
  busy?: boolean;
  className?: string;
}

export function Table(props: TableProps): ReactElement {
  const { label, columns, rows, hideHeader, rowHeaders, empty, busy, className } = props;
  const looks = LOOKS.map((look) => props[look] && `q-data-${look}`);
  return (
    <div
      className={cx('q-data', looks, className)}
      role="group"
      aria-label={label}
      aria-busy={busy || undefined}
      // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard scrolls it
      tabIndex={0}
    >
      <table
        aria-label={label}
        // Equal columns scroll rather than become too narrow to read.
        style={props.fixed ? { minInlineSize: `${columns.length * 8}rem` } : undefined}
      >
        <thead className={hideHeader ? 'q-visually-hidden' : undefined}>
          <tr>
            {columns.map(({ title, align, sortHref, sorted }, index) => (
              <th key={index} scope="col" data-align={align} aria-sort={sorted}>
                {sortHref && !hideHeader ? (
                  <UniversalLink href={sortHref} rel="nofollow">
                    {title}
                  </UniversalLink>
                ) : (
                  title
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {columns.map(({ align, noWrap }, index) => {
                const Cell = rowHeaders && index === 0 ? 'th' : 'td';
                return (
                  <Cell
                    key={index}
                    scope={Cell === 'th' ? 'row' : undefined}
                    data-align={align}
                    data-nowrap={noWrap || undefined}
                  >
                    {cells[index]}
                  </Cell>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length === 0 && empty && <div className="q-data-empty">{empty}</div>}
    </div>
  );
}
