import { isZip, refuseOtherFormats } from './fileKinds';
import { pastLimit, TABLE_LIMITS } from './limits';
import { readCsv } from './readCsv';
import { TableBuilder } from './TableBuilder';
import { typeColumns } from './typeColumns';
import type { Detected, Overrides, ParsedTable } from './types';
import { readXlsx } from './xlsx/readXlsx';

/** Reads CSV, TSV or XLSX, whatever the file is called. Rejects with a `TableError`. */
export async function parseTable(bytes: Buffer, overrides: Overrides = {}): Promise<ParsedTable> {
  if (bytes.length > TABLE_LIMITS.fileBytes) throw pastLimit('fileTooLarge');
  refuseOtherFormats(bytes);
  const builder = new TableBuilder(overrides.headerRow);
  const read = isZip(bytes) ? readXlsx : readCsv;
  const source: Omit<Detected, 'headerRow' | 'decimalMark'> = await read(bytes, overrides, builder);
  const { columns: texts, rowCount, headerRow, bytes: textBytes } = builder.finish();
  const { columns, guessed, ...ways } = await typeColumns(
    texts,
    rowCount,
    overrides,
    // Spreadsheets use semicolons where the comma is the decimal mark.
    { mark: source.delimiter === ';' ? ',' : '.', isKnown: source.format === 'xlsx' },
  );
  return {
    columns,
    rowCount,
    detected: { ...source, ...ways, headerRow, guessed: [...source.guessed, ...guessed] },
    bytes: columns.reduce((sum, { values }) => sum + (values?.byteLength ?? 0), textBytes),
  };
}
