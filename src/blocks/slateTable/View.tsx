import cx from 'classnames';
import type { ReactElement } from 'react';
import type { BlockViewProps } from '../../registry/types/blocks';
import type { SlateNode } from '../../registry/types/content';
import { renderNodes } from '../../site/slate/renderNodes';
import './view.css';

interface Row {
  cells: Array<{ value?: SlateNode[] }>;
}

type Look = 'fixed' | 'celled' | 'compact' | 'basic' | 'inverted' | 'striped' | 'hideHeaders';
type Table = { rows?: Row[] } & Partial<Record<Look, boolean>>;

function rowOf(Cell: 'th' | 'td', { cells }: Row, key: number): ReactElement {
  return (
    <tr key={key}>
      {cells.map(({ value }, index) => (
        <Cell key={index}>{renderNodes(value)}</Cell>
      ))}
    </tr>
  );
}

export function TableView({ data, className, style }: BlockViewProps): ReactElement | null {
  const {
    rows = [],
    hideHeaders,
    fixed,
    celled,
    compact,
    basic,
    inverted,
    striped,
  } = (data.table ?? {}) as Table;
  const [header, ...body] = rows;
  if (!header) return null;
  return (
    <div className={cx('block table', className)} style={style}>
      <table className={cx('q-table', { fixed, celled, compact, basic, inverted, striped })}>
        {!hideHeaders && <thead>{rowOf('th', header, 0)}</thead>}
        <tbody>{body.map((row, index) => rowOf('td', row, index))}</tbody>
      </table>
    </div>
  );
}
