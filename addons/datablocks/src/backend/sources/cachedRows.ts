import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { tableFromColumns } from 'quoin-datatable/query';
import { ConnectorError, tooLarge } from '../ConnectorError';
import type { Rows } from '../pageOfRows';
import { cacheMs, LIMITS, timeoutMs } from '../settings';
import type { Query } from '../sql/writeStatement';
import { inTurn } from './inTurn';
import type { Result, Source } from './Source';

const ENTRY_BYTES = 4096;
const CELL_BYTES = 32;

const kept = new LRUCache<string, Rows>({ maxSize: LIMITS.cacheBytes });
const running = new Map<string, Promise<Rows>>();

/** The time that it waits for its turn counts. */
async function runInTime(source: Source, query: Query): Promise<Result> {
  const limit = timeoutMs();
  const signal = AbortSignal.timeout(limit);
  try {
    return await inTurn(source.address, () => {
      signal.throwIfAborted();
      return source.run(query, signal);
    });
  } catch (error) {
    if (!signal.aborted) throw error;
    throw new ConnectorError('timedOut', `The data source gave no answer in ${limit / 1000} s.`);
  }
}

/** As a file's headers are made unique. */
function uniqueNames(names: string[]): string[] {
  const taken = new Set<string>();
  for (const [index, given] of names.entries()) {
    const base = given || `Column ${index + 1}`;
    let name = base;
    for (let count = 2; taken.has(name); count++) name = `${base} (${count})`;
    taken.add(name);
  }
  return [...taken];
}

async function load(key: string, source: Source, query: Query): Promise<Rows> {
  const { names, rows, bytes } = await runInTime(source, query);
  if (rows.length > LIMITS.sourceRows) throw tooLarge(LIMITS.sourceRows, 'rows');
  const columns = names.map((_, index) => rows.map((row) => row[index] ?? null));
  const table = await tableFromColumns(
    uniqueNames(names).map((name, index) => [name, columns[index] ?? []]),
  );
  const loaded: Rows = { table, cell: (row, column) => columns[column]?.[row] ?? null };
  const size = ENTRY_BYTES + bytes + CELL_BYTES * names.length * table.rowCount;
  const ttl = cacheMs();
  if (ttl > 0) kept.set(key, loaded, { size, ttl });
  return loaded;
}

/** Those who ask at the same time share one call. A failure is not kept. */
export async function cachedRows(source: Source, query: Query): Promise<Rows> {
  const key = createHash('sha256')
    .update(JSON.stringify([source.address, query]))
    .digest('base64');
  const known = kept.get(key) ?? running.get(key);
  if (known) return known;
  const loading = load(key, source, query).finally(() => running.delete(key));
  running.set(key, loading);
  return loading;
}
