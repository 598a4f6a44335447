import cx from 'classnames';
import type { BlockData, SlateNode } from '../../registry/types/content';

export interface Cell {
  key: string;
  type: 'header' | 'data';
  value?: SlateNode[];
}

export interface Row {
  key: string;
  cells: Cell[];
}

type Look = 'fixed' | 'celled' | 'compact' | 'basic' | 'inverted' | 'striped';

export type Table = { rows: Row[] } & Partial<Record<Look | 'hideHeaders' | 'sortable', boolean>>;

/** A block's table, unless it has no cells yet. */
export function tableOf(data: BlockData | undefined): Table | undefined {
  const table = data?.table as Partial<Table> | undefined;
  return table?.rows?.some(({ cells }) => cells.length > 0) ? (table as Table) : undefined;
}

export function tableClasses({ fixed, celled, compact, basic, inverted, striped }: Table): string {
  return cx('q-table', { fixed, celled, compact, basic, inverted, striped });
}

export function columnCount({ rows }: Table): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
}
