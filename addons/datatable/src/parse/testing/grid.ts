import { parseTable } from '../parseTable';
import type { Overrides, Table } from '../types';

export const parse = (file: string | Buffer, overrides?: Overrides) =>
  parseTable(Buffer.from(file), overrides);

/** The header, then the rows. */
export const gridOf = ({ columns, rowCount }: Table) => [
  columns.map(({ name }) => name),
  ...Array.from({ length: rowCount }, (_, row) => columns.map(({ text }) => text(row))),
];

export const problemOf = (file: string | Buffer, overrides?: Overrides) =>
  parse(file, overrides).then(gridOf, (error) => error.problem ?? error);
