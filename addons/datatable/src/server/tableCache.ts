import { LRUCache } from 'lru-cache';
import { pastLimit, TABLE_LIMITS } from '../parse/limits';
import { parseTable } from '../parse/parseTable';
import { TableError } from '../parse/TableError';
import type { Overrides, ParsedTable } from '../parse/types';
import type { Memo } from '../query/queryTable';
import { oneAtATime, oneAtATimeByKey } from './oneAtATime';

const MB = 1024 * 1024;
const ENTRY_BYTES = 1024;
/** Smaller work does not wait behind the large. */
const LARGE_FILE_BYTES = MB;
const LARGE_TABLE_ROWS = 50_000;

export interface FileVersion {
  /** Changes whenever the bytes do, and is shared with no other file. */
  version: string;
  size: number;
  read: () => Promise<Buffer>;
}

export interface CachedTable {
  table: ParsedTable;
  memo: Memo;
}

/** Keeps values up to a number of bytes. Those who ask at the same time share one computation. */
function boundedCache<Value extends object>(
  maxSize: number,
  bytesOf: (value: Value) => number,
): (key: string, compute: () => Promise<Value>) => Promise<Value> {
  const kept = new LRUCache<string, Value>({
    maxSize,
    sizeCalculation: (value, key) => bytesOf(value) + 2 * key.length + ENTRY_BYTES,
  });
  const running = new Map<string, Promise<Value>>();
  return async (key, compute) => {
    const known = kept.get(key) ?? running.get(key);
    if (known) return known;
    const result = compute();
    running.set(key, result);
    try {
      const value = await result;
      kept.set(key, value);
      return value;
    } finally {
      running.delete(key);
    }
  };
}

export function createTableCache(
  tableBytes: number,
  orderBytes: number,
): (file: FileVersion, overrides?: Overrides) => Promise<CachedTable> {
  // A refusal is kept as well: finding it may have taken as long as a table.
  const tables = boundedCache<ParsedTable | TableError>(tableBytes, (table) =>
    table instanceof TableError ? 0 : table.bytes,
  );
  const orders = boundedCache<Uint32Array>(orderBytes, ({ byteLength }) => byteLength);
  const [smallFiles, largeFiles, largeQueries] = [oneAtATime(), oneAtATime(), oneAtATime()];
  // Visitors choose the overrides, so a file gets one place in the queue that all files share.
  const readings = oneAtATimeByKey();

  return async ({ version, size, read }, overrides = {}) => {
    if (size > TABLE_LIMITS.fileBytes) throw pastLimit('fileTooLarge');
    const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
    const key = JSON.stringify([version, given.sort()]);
    const parse = async (): Promise<ParsedTable | TableError> =>
      parseTable(await read(), overrides).catch((error: unknown) => {
        if (error instanceof TableError) return error;
        throw error;
      });
    const table = await tables(key, () =>
      readings(version, () => (size > LARGE_FILE_BYTES ? largeFiles : smallFiles)(parse)),
    );
    if (table instanceof TableError) throw table;
    const memo: Memo = (choice, compute) =>
      orders(
        key + choice,
        table.rowCount > LARGE_TABLE_ROWS ? () => largeQueries(compute) : compute,
      );
    return { table, memo };
  };
}

/** Parses a version of a file once. It checks no permission: the caller does, each time. */
export const cachedTable = createTableCache(512 * MB, 64 * MB);
