import { TableError } from './TableError';

const MB = 1024 * 1024;

export const TABLE_LIMITS = {
  fileBytes: 100 * MB,
  rows: 2_000_000,
  columns: 1000,
  cells: 20_000_000,
  rowCharacters: 1_000_000,
  /** A workbook can repeat one long string without growing. */
  characters: 100 * MB,
  unpackedBytes: 1024 * MB,
  /** Unpacked to packed, for parts above `freelyUnpackedBytes`. Real sheets stay near 10. */
  unpackRatio: 100,
  freelyUnpackedBytes: 10 * MB,
  headerRow: 100,
  pageSize: 10_000,
};

const REFUSALS = {
  fileTooLarge: [TABLE_LIMITS.fileBytes, 'The file has more than # bytes.'],
  tooManyRows: [TABLE_LIMITS.rows, 'The table has more than # rows.'],
  tooManyColumns: [TABLE_LIMITS.columns, 'The table has more than # columns.'],
  tooManyCells: [TABLE_LIMITS.cells, 'The table has more than # cells.'],
  rowTooLong: [
    TABLE_LIMITS.rowCharacters,
    'A row has more than # characters. A quotation mark may be left open.',
  ],
  tooMuchText: [TABLE_LIMITS.characters, 'The table has more than # characters.'],
} as const;

export function pastLimit(code: keyof typeof REFUSALS): TableError {
  const [limit, message] = REFUSALS[code];
  return new TableError(code, message.replace('#', limit.toLocaleString('en')), { limit });
}
