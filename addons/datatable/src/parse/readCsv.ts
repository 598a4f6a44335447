import iconv from 'iconv-lite';
import { pacer } from '../query/pace';
import { CsvRecords } from './CsvRecords';
import { detectDelimiter, hasSpacedDelimiters } from './detectDelimiter';
import { detectEncoding } from './detectEncoding';
import { refuseOtherText } from './fileKinds';
import { pastLimit, TABLE_LIMITS } from './limits';
import type { TableBuilder } from './TableBuilder';
import { TableError } from './TableError';
import { DELIMITERS } from './types';
import type { Detected, Encoding, Overrides } from './types';

const CHUNK_BYTES = 32 * 1024;
/** A second byte order mark, and Excel's line that names the delimiter. */
const PREAMBLE = /^\uFEFF*(?:"?sep=(.)"?[,;\t]*(?:\r\n?|\n|$))?/i;
// The end-of-file mark of DOS, and padding.
const END_MARKS = ['\x1a', '\0'];

function* decode(bytes: Buffer, encoding: Encoding): Generator<string, void> {
  const decoder = iconv.getDecoder(encoding);
  let start = 0;
  let held = '';
  for (; start + CHUNK_BYTES < bytes.length; start += CHUNK_BYTES) {
    const text = held + decoder.write(bytes.subarray(start, start + CHUNK_BYTES));
    // The first half of a surrogate pair waits for the second.
    held = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    yield text.slice(0, text.length - held.length);
  }
  const last = held + decoder.write(bytes.subarray(start)) + (decoder.end() ?? '');
  let end = last.length;
  while (END_MARKS.includes(last.charAt(end - 1))) end--;
  yield last.slice(0, end);
}

export async function readCsv(
  bytes: Buffer,
  overrides: Overrides,
  builder: TableBuilder,
): Promise<Pick<Detected, 'format' | 'encoding' | 'delimiter' | 'guessed'>> {
  const { encoding, isGuess } = overrides.encoding
    ? { encoding: overrides.encoding, isGuess: false }
    : detectEncoding(bytes);
  const chunks = decode(bytes, encoding);
  const first = chunks.next().value ?? '';
  refuseOtherText(first);
  const [preamble = '', stated] = PREAMBLE.exec(first) ?? [];
  const opening = first.slice(preamble.length);
  const delimiter =
    overrides.delimiter ??
    DELIMITERS.find((known) => known === stated) ??
    (await detectDelimiter(opening));

  let row = 0;
  let sinceLastRow = 0;
  let refusal: unknown;
  const addRow = (cells: string[]): void => {
    sinceLastRow = 0;
    try {
      if (!refusal) builder.add(cells, ++row);
    } catch (error) {
      // Thrown here, it would pass through the stream's own callbacks.
      refusal = error;
    }
  };
  const records = new CsvRecords(delimiter, addRow, await hasSpacedDelimiters(opening, delimiter));
  const pause = pacer();
  records.write(opening);
  for (const chunk of chunks) {
    if (refusal) throw refusal;
    if (sinceLastRow > TABLE_LIMITS.rowCharacters) throw pastLimit('rowTooLong');
    await pause();
    sinceLastRow += chunk.length;
    records.write(chunk);
  }
  const isComplete = await records.close();
  if (refusal) throw refusal;
  if (!isComplete) {
    const message = `A quotation mark in row ${row + 1} is never closed.`;
    throw new TableError('unclosedQuote', message, { row: row + 1 });
  }
  return { format: 'csv', encoding, delimiter, guessed: isGuess ? ['encoding'] : [] };
}
