export const DELIMITERS = ['\t', ';', '|', ',', 'none'] as const;
export const DECIMAL_MARKS = ['.', ','] as const;
export const DATE_ORDERS = ['dmy', 'mdy'] as const;
/** Those that detection can report, and that are worth offering to an editor. */
export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'utf-32le',
  'utf-32be',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'windows-1257',
  'iso-8859-2',
  'iso-8859-5',
  'iso-8859-15',
  'koi8-r',
  'macintosh',
  'cp850',
  'shift_jis',
  'euc-jp',
  'euc-kr',
  'gb18030',
  'big5',
] as const;

export type Delimiter = (typeof DELIMITERS)[number];
export type DecimalMark = (typeof DECIMAL_MARKS)[number];
export type DateOrder = (typeof DATE_ORDERS)[number];
export type Encoding = (typeof ENCODINGS)[number];

/** What an editor can set in place of what is detected. */
export interface Overrides {
  encoding?: Encoding;
  delimiter?: Delimiter;
  /** As a spreadsheet numbers its rows, from 1. With 0 the file has no header. */
  headerRow?: number;
  decimalMark?: DecimalMark;
  /** How to read 01/02/2024. */
  dateOrder?: DateOrder;
  /** A sheet's name. */
  sheet?: string;
}

/** How the file was read, overrides included. A setting that does not apply to it is absent. */
export interface Detected extends Overrides {
  format: 'csv' | 'xlsx';
  headerRow: number;
  decimalMark: DecimalMark;
  sheets?: string[];
  /** Settings that the file leaves open, and that the editor should check. */
  guessed: Array<keyof Overrides>;
}

export interface ColumnInfo {
  /** Unique in its table: a repeated header is `name (2)`, and an empty one `Column 3`. */
  name: string;
  type: 'text' | 'number' | 'date';
  /** `%` or a currency sign that the column's numbers carry. The value of `12%` is 12. */
  unit?: string;
  /** Some of the column's dates have a time of day. */
  hasTime?: boolean;
}

export interface Column extends ColumnInfo {
  /** The cell as it is in the file. */
  text(row: number): string;
  /** Numbers, or dates in milliseconds to be shown in UTC. NaN where a cell is neither. */
  values?: Float64Array;
  decimalMark?: DecimalMark;
  dateOrder?: DateOrder;
}

export interface Table {
  columns: Column[];
  rowCount: number;
}

export interface ParsedTable extends Table {
  detected: Detected;
  /** The memory that it holds. */
  bytes: number;
}

export type TableErrorCode =
  | 'empty'
  /** With `kind`. */
  | 'notATable'
  | 'damaged'
  /** With `row`. */
  | 'unclosedQuote'
  /** With `sheet` and `sheets`. */
  | 'noSuchSheet'
  /** With `row`. */
  | 'noSuchHeaderRow'
  /** These six come with `limit`, in bytes, rows, columns, cells, characters and characters. */
  | 'fileTooLarge'
  | 'tooManyRows'
  | 'tooManyColumns'
  | 'tooManyCells'
  | 'rowTooLong'
  | 'tooMuchText'
  /** A workbook that unpacks to far more than its size. */
  | 'unpacksTooLarge'
  | 'badRequest'
  | 'notFound'
  | 'forbidden'
  /** The item holds no file. */
  | 'notAFile'
  /** The server is busy or cannot be reached. Worth another try. */
  | 'unavailable';

export type FileKind =
  | 'pdf'
  | 'image'
  /** An old Excel or Word file, or a workbook with a password: they look alike. */
  | 'xls'
  | 'ods'
  | 'archive'
  | 'html'
  | 'xml'
  | 'json'
  | 'binary';

/** A failure as plain data. `message` is English; interfaces translate by `code`. */
export interface TableProblem {
  code: TableErrorCode;
  message: string;
  kind?: FileKind;
  limit?: number;
  row?: number;
  sheet?: string;
  sheets?: string[];
}
