import { TableError } from '../parse/TableError';
import { describeColumn, queryTable } from '../query/queryTable';
import { backendFile } from './backendFile';
import { checkRequest } from './checkRequest';
import type { FilePageReply } from './protocol';
import { cachedTable } from './tableCache';

/** A page of a very wide table has fewer rows than were asked for. */
const MAX_PAGE_CELLS = 250_000;

/** Behind both the route and the block's loader. It needs a request in progress. */
export async function readFilePage(request: unknown): Promise<FilePageReply> {
  try {
    const { file: path, overrides, ...query } = checkRequest(request);
    const file = await backendFile(path);
    const { table, memo } = await cachedTable(file, overrides);
    const chosen = table.columns.filter(({ name }) => query.columns?.includes(name));
    const mostRows = MAX_PAGE_CELLS / (chosen.length || table.columns.length);
    const pageSize = query.pageSize && Math.min(query.pageSize, mostRows);
    return {
      ...(await queryTable(table, { ...query, pageSize }, memo)),
      allColumns: table.columns.map(describeColumn),
      detected: table.detected,
      file: { name: file.name, size: file.size, download: file.download },
    };
  } catch (error) {
    if (error instanceof TableError) return { error: error.problem };
    console.error('A table could not be read:', error);
    return { error: { code: 'unavailable', message: 'The table could not be read.' } };
  }
}
