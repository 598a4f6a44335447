import { ColumnStore } from './ColumnStore';
import { columnNames, extentOf, findHeaderRow } from './header';
import type { NumberedRow } from './header';
import { pastLimit, TABLE_LIMITS } from './limits';
import { TableError } from './TableError';
import type { TextColumn } from './typeColumns';

/** Empty rows cost time too, so they have a limit, though a generous one. */
const MAX_ROW_NUMBER = 3 * TABLE_LIMITS.rows;

interface Built {
  columns: TextColumn[];
  rowCount: number;
  headerRow: number;
  bytes: number;
}

/** Takes a file's rows one by one, finds the header, and stores the rest by column. */
export class TableBuilder {
  /** The first rows wait here until the header is known. */
  private opening: NumberedRow[] | undefined = [];
  private headerRow: number | undefined;
  private headers: string[] = [];
  private stores: ColumnStore[] = [];
  private rowCount = 0;
  private characters = 0;

  constructor(headerRow?: number) {
    this.headerRow = headerRow;
  }

  get isEmpty(): boolean {
    return this.opening?.length === 0;
  }

  add(cells: string[], number: number): void {
    if (number > MAX_ROW_NUMBER) throw pastLimit('tooManyRows');
    const extent = extentOf(cells);
    if (extent === 0) return;
    if (extent > TABLE_LIMITS.columns) throw pastLimit('tooManyColumns');
    const length = cells.reduce((sum, cell) => sum + cell.length, 0);
    if (length > TABLE_LIMITS.rowCharacters) throw pastLimit('rowTooLong');
    if ((this.characters += length) > TABLE_LIMITS.characters) throw pastLimit('tooMuchText');
    if (!this.opening) return this.store(cells);
    this.opening.push({ number, cells: cells.slice(0, TABLE_LIMITS.columns) });
    if (this.opening.length >= TABLE_LIMITS.headerRow) this.settleHeader();
  }

  finish(): Built {
    if (this.isEmpty) throw new TableError('empty', 'The file has no rows.');
    this.settleHeader();
    const { headers, stores, rowCount, headerRow = 0 } = this;
    for (const store of stores) store.seal();
    // Delimiters at the ends of lines, and a sheet's margin, make no columns.
    const kept = stores
      .map((store, index) => ({ store, header: headers[index] ?? '' }))
      .filter(({ store, header }) => header || !store.isBlank);
    const names = columnNames(kept.map(({ header }) => header));
    return {
      columns: kept.map(({ store }, index) => ({ name: names[index] ?? '', text: store.text })),
      rowCount,
      headerRow,
      bytes: kept.reduce((sum, { store, header }) => sum + store.bytes + 2 * header.length, 0),
    };
  }

  private settleHeader(): void {
    const rows = this.opening;
    if (!rows) return;
    this.opening = undefined;
    const row = (this.headerRow ??= findHeaderRow(rows));
    const header = rows.find(({ number }) => number === row);
    if (row > 0 && !header)
      throw new TableError('noSuchHeaderRow', `Row ${row} is empty, so it is no header.`, { row });
    this.headers = header?.cells.map((cell) => cell.trim()) ?? [];
    this.widen(extentOf(this.headers));
    for (const { number, cells } of rows) if (number > row) this.store(cells);
  }

  private widen(width: number): void {
    if (Math.max(width, this.stores.length) * (this.rowCount + 1) > TABLE_LIMITS.cells)
      throw pastLimit('tooManyCells');
    while (this.stores.length < width) {
      const store = new ColumnStore();
      for (let row = 0; row < this.rowCount; row++) store.add('');
      this.stores.push(store);
    }
  }

  private store(cells: string[]): void {
    if (this.rowCount === TABLE_LIMITS.rows) throw pastLimit('tooManyRows');
    this.widen(extentOf(cells));
    this.stores.forEach((store, index) => store.add(cells[index] ?? ''));
    this.rowCount++;
  }
}
