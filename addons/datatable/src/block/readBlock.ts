import type { BlockConfig, BlockData } from 'quoin-cms';
import type { CellRenderer, CellRenderers } from '../cells/types';
import { filePath } from '../file/filePath';
import type { Overrides } from '../parse/types';
import type { FilePageRequest } from '../server/protocol';
import type { StoredColumn } from './types';

export const PAGE_SIZE = { default: 25, maximum: 500 };
export const OVERRIDES = [
  'sheet',
  'encoding',
  'delimiter',
  'headerRow',
  'decimalMark',
  'dateOrder',
] as const satisfies ReadonlyArray<keyof Overrides>;

export const textOf = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');

/** Leaves out what is malformed, and what the editor has added but not yet filled in. */
export function storedColumns({ columns }: BlockData): StoredColumn[] {
  return Array.isArray(columns) ? columns.filter((item) => textOf(item?.column)) : [];
}

export const renderersOf = (block?: BlockConfig): CellRenderers =>
  (block?.cellRenderers ?? {}) as CellRenderers;

/** A template without a renderer is from before there was a choice. */
export function rendererFor(
  { renderer, textTemplate }: Partial<StoredColumn>,
  renderers: CellRenderers,
): CellRenderer | undefined {
  const id = renderer || (textTemplate ? 'textTemplate' : '');
  return Object.hasOwn(renderers, id) ? renderers[id] : undefined;
}

/** What a block asks of its file, before a visitor's choices. Nothing, if it has no file. */
export function requestFor(data: BlockData, renderers: CellRenderers): FilePageRequest | undefined {
  const file = filePath(data.file_path);
  if (!file) return undefined;
  const names = storedColumns(data).flatMap((column) => [
    column.column,
    ...(rendererFor(column, renderers)?.needs?.(column) ?? []),
  ]);
  const size = Math.floor(Number(data.page_size));
  return {
    file,
    // The server checks these, and names the one that is wrong.
    overrides: Object.fromEntries(OVERRIDES.map((name) => [name, data[name]])) as Overrides,
    columns: [...new Set(names.filter(textOf) as string[])],
    pageSize: size > 0 ? Math.min(size, PAGE_SIZE.maximum) : PAGE_SIZE.default,
  };
}
