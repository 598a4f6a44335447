import { Parser } from 'csv-parse';
import type { Delimiter } from './types';

/** csv-parse, set up for files as people save them, handing over each record as it is found. */
export class CsvRecords extends Parser {
  private readonly onRecord: (cells: string[]) => void;

  /** With `isSpaced`, a space after a delimiter is a part of it. */
  constructor(delimiter: Delimiter, onRecord: (cells: string[]) => void, isSpaced = false) {
    const spellings = isSpaced ? [`${delimiter} `, delimiter] : delimiter;
    super({
      // No UTF-8 text has this byte.
      delimiter: delimiter === 'none' ? Buffer.from([0xff]) : spellings,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
    });
    this.onRecord = onRecord;
    // `close` reports it.
    this.on('error', () => undefined);
  }

  override push(record: string[] | null): boolean {
    // The library builds an Error for each record of another length than the first, even when
    // relaxed, which makes a file with a title many times slower. So each record is the first.
    Object.assign(this.info, { records: 0 });
    if (record) this.onRecord(record);
    return true;
  }

  /** Ends the input, and says whether all of its quotes were closed. */
  close(): Promise<boolean> {
    return new Promise((resolve) => this.end((error?: Error | null) => resolve(!error)));
  }
}
