import type { BlockData } from 'quoin-cms';
import type { ReactElement, ReactNode } from 'react';
import type { CellRenderers } from '../cells/types';
import { LOOKS, Table } from '../table/Table';
import type { TableColumn, TableProps } from '../table/Table';
import { rendererFor, storedColumns, textOf } from './readBlock';
import type { ShownPage, StoredColumn } from './types';

const ALIGNMENTS = ['left', 'center', 'right', 'justify'] as const;

interface Props extends Pick<TableProps, 'label' | 'empty' | 'busy'> {
  data: BlockData;
  page: ShownPage;
  renderers: CellRenderers;
  sorting?: (name: string) => Pick<TableColumn, 'sortHref' | 'sorted'>;
}

/** One page of a file, in the block's columns and look. */
export function Rows({ data, page, renderers, sorting, ...rest }: Props): ReactElement {
  const names = page.columns.map(({ name }) => name);
  const listed = storedColumns(data).filter(({ column }) => names.includes(column));
  const chosen: StoredColumn[] = listed.length > 0 ? listed : names.map((column) => ({ column }));
  const shown = chosen.map((column) => {
    const index = names.indexOf(column.column);
    return { column, index, info: page.columns[index], renderer: rendererFor(column, renderers) };
  });

  const columns = shown.map(({ column, info, renderer }): TableColumn => {
    const isFigure = info?.type === 'number' && renderer?.builtIn !== 'progress';
    return {
      title: textOf(column.title) || column.column,
      align: ALIGNMENTS.find((one) => one === column.textAlign) ?? (isFigure ? 'end' : undefined),
      noWrap: info?.type !== 'text',
      ...sorting?.(column.column),
    };
  });

  const rows = page.rows.map((cells, at) => {
    const row = Object.fromEntries(names.map((name, index) => [name, cells[index] ?? '']));
    return shown.map(({ column, index, info, renderer }): ReactNode => {
      const value = cells[index] ?? '';
      if (!renderer?.view) return value;
      const parsed = page.values[at]?.[index] ?? undefined;
      return (
        <renderer.view
          {...{ value, column, row }}
          number={info?.type === 'number' ? parsed : undefined}
          date={info?.type === 'date' ? parsed : undefined}
          unit={info?.unit}
          hasTime={info?.hasTime}
        />
      );
    });
  });

  const look = Object.fromEntries(LOOKS.map((name) => [name, Boolean(data[name])]));
  return <Table {...look} {...rest} columns={columns} rows={rows} />;
}
