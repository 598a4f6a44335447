import { pastLimit, TABLE_LIMITS } from '../limits';
import type { TableBuilder } from '../TableBuilder';
import { TableError } from '../TableError';
import type { Detected, Overrides } from '../types';
import { Archive, damaged } from './Archive';
import { numberText } from './numberText';
import { TextCollector } from './TextCollector';
import { readWorkbook } from './workbook';
import type { Workbook } from './workbook';

type Attributes = Record<string, string>;
type Read = Pick<Detected, 'format' | 'sheet' | 'sheets' | 'guessed'>;

/** `C7` is in column 2. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

function cellReader(workbook: Workbook): (stored: string, cell: Attributes) => string {
  const writers: Array<(value: number) => string> = [];
  return (stored, { t: type = 'n', s: style }) => {
    if (stored === '') return '';
    if (type === 's') return workbook.sharedString(Number(stored));
    if (type === 'b') return stored === '0' || stored === 'false' ? 'FALSE' : 'TRUE';
    const value = Number(stored);
    if (type !== 'n' || !Number.isFinite(value)) return stored;
    const index = Number(style) || 0;
    return (writers[index] ??= numberText(workbook.formats[index] ?? 0, workbook.from1904))(value);
  };
}

async function readSheet(
  archive: Archive,
  path: string,
  workbook: Workbook,
  builder: TableBuilder,
): Promise<void> {
  const readCell = cellReader(workbook);
  const collector = new TextCollector();
  let cells: string[] = [];
  let cell: Attributes = {};
  let [row, column] = [0, -1];
  await archive.readXml(path, {
    open(name, attributes) {
      collector.open(name);
      if (name === 'row') {
        row = Number(attributes.r) || row + 1;
        column = -1;
        cells = [];
      } else if (name === 'c') {
        cell = attributes;
        column = attributes.r ? columnOf(attributes.r) : column + 1;
      }
    },
    text: (text) => collector.add(text),
    close(name) {
      collector.close(name);
      if (name === 'row') {
        builder.add(cells, row);
        // A drawing's anchor has a tag of this name too.
        cells = [];
      }
      const text = name === 'c' && readCell(collector.take(), cell);
      if (!text) return;
      if (column >= TABLE_LIMITS.columns) throw pastLimit('tooManyColumns');
      while (cells.length < column) cells.push('');
      cells[column] = text;
    },
  });
}

async function read(bytes: Buffer, { sheet }: Overrides, builder: TableBuilder): Promise<Read> {
  const archive = await Archive.open(bytes);
  const workbook = await readWorkbook(archive);
  const sheets = workbook.sheets.map(({ name }) => name);
  if (sheet !== undefined && !sheets.includes(sheet))
    throw new TableError('noSuchSheet', `The workbook has no sheet "${sheet}".`, { sheet, sheets });
  for (const { name, path } of workbook.sheets) {
    if (sheet !== undefined && name !== sheet) continue;
    await readSheet(archive, path, workbook, builder);
    if (!builder.isEmpty) return { format: 'xlsx', sheet: name, sheets, guessed: [] };
  }
  throw new TableError('empty', 'The sheet has no rows.', { sheets });
}

/** Reads the chosen sheet, or else the first that has rows. Formulas give their saved results. */
export function readXlsx(
  bytes: Buffer,
  overrides: Overrides,
  builder: TableBuilder,
): Promise<Read> {
  return read(bytes, overrides, builder).catch((cause: unknown) => {
    throw cause instanceof TableError ? cause : Object.assign(damaged(), { cause });
  });
}
