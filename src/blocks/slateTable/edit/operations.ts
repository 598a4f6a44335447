import { newId } from '../../../document/newId';
import type { SlateNode } from '../../../registry/types/content';
import { columnCount } from '../table';
import type { Cell, Row, Table } from '../table';

export interface Place {
  row: number;
  column: number;
}

function emptyCell(row: number): Cell {
  const value = [{ type: 'p', children: [{ text: '' }] }];
  return { key: newId(), type: row === 0 ? 'header' : 'data', value };
}

function filled({ cells, ...rest }: Row, row: number, columns: number): Row {
  return {
    ...rest,
    cells: Array.from({ length: columns }, (_, at) => cells[at] ?? emptyCell(row)),
  };
}

const emptyRow = (row: number, columns: number): Row =>
  filled({ key: newId(), cells: [] }, row, columns);

const inserted = <Item>(list: Item[], at: number, item: Item): Item[] => [
  ...list.slice(0, at),
  item,
  ...list.slice(at),
];

const without = <Item>(list: Item[], at: number): Item[] => list.filter((_, index) => index !== at);

/** A row that becomes the first, or stops being it, changes the type of its cells. */
function withRows(table: Table, rows: Row[]): Table {
  const retyped = rows.map((row, index): Row => {
    if ((index === 0) === (row === table.rows[0])) return row;
    const type = index === 0 ? 'header' : 'data';
    return { ...row, cells: row.cells.map((cell) => ({ ...cell, type })) };
  });
  return { ...table, rows: retyped };
}

/** Short rows are filled up first. */
function mapCells(table: Table, change: (cells: Cell[], row: number) => Cell[]): Table {
  const columns = columnCount(table);
  const rows = table.rows.map((row, index) => ({
    ...row,
    cells: change(filled(row, index, columns).cells, index),
  }));
  return { ...table, rows };
}

export function newTable(): Table {
  const off = { hideHeaders: false, compact: false, basic: false, inverted: false, striped: false };
  return { fixed: true, celled: true, ...off, rows: [emptyRow(0, 2), emptyRow(1, 2)] };
}

export function setCell(table: Table, { row, column }: Place, value: SlateNode[]): Table {
  return mapCells(table, (cells, index) =>
    index === row ? cells.map((cell, at) => (at === column ? { ...cell, value } : cell)) : cells,
  );
}

export function insertRow(table: Table, at: number): Table {
  return withRows(table, inserted(table.rows, at, emptyRow(at, columnCount(table))));
}

export function removeRow(table: Table, at: number): Table {
  return table.rows.length > 1 ? withRows(table, without(table.rows, at)) : table;
}

export function insertColumn(table: Table, at: number): Table {
  return mapCells(table, (cells, row) => inserted(cells, at, emptyCell(row)));
}

export function removeColumn(table: Table, at: number): Table {
  return columnCount(table) > 1 ? mapCells(table, (cells) => without(cells, at)) : table;
}
