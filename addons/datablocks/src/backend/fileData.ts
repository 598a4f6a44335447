import { buffer } from 'node:stream/consumers';
import type { ContentItem } from 'quoin-cms/backend';
import type { Column } from 'quoin-datatable/query';
import { cachedTable } from 'quoin-datatable/server';
import { ConnectorError } from './ConnectorError';
import { pageOfRows } from './pageOfRows';
import type { ConnectorData } from './protocol';
import type { DataRequest } from './readRequest';

/** How a database's export writes an empty cell. */
const NULL = 'NULL';

const withoutNulls = (column: Column): Column => ({
  ...column,
  text(row) {
    const text = column.text(row);
    return text === NULL ? '' : text;
  },
});

export async function fileData(item: ContentItem, request: DataRequest): Promise<ConnectorData> {
  const file = await item.file();
  if (!file) throw new ConnectorError('notAFile', 'This item is neither a file nor a connector.');
  const { table, memo } = await cachedTable({
    version: `${item.uid}/${file.id}`,
    size: file.size,
    read: () => buffer(file.stream()),
  });
  const cell = (row: number, column: number): string | null => {
    const text = table.columns[column]?.text(row) ?? NULL;
    return text === NULL ? null : text;
  };
  const columns = table.columns.map(withoutNulls);
  return pageOfRows({ table: { columns, rowCount: table.rowCount }, cell, memo }, request);
}
