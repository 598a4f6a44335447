import type { Criterion, QueryIndex } from '../../document/querystring/types';

/** A row that is being filled in. */
export type Row = Partial<Criterion>;

export const widgetOf = (index: QueryIndex | undefined, operation = ''): string | undefined =>
  index?.operators[operation]?.widget ?? undefined;

function blankValue(widget: string | undefined): unknown {
  if (widget === 'MultipleSelectionWidget') return [];
  if (widget === 'DateRangeWidget') return ['', ''];
  return widget === 'RelativePathWidget' ? '.' : '';
}

export function rowFor(name: string, index: QueryIndex | undefined): Row {
  const [o = ''] = index?.operations ?? [];
  return { i: name, o, v: blankValue(widgetOf(index, o)) };
}

/** The value stays if the new operation takes the same kind. */
export function withOperation(row: Row, o: string, index: QueryIndex | undefined): Row {
  const widget = widgetOf(index, o);
  return { ...row, o, v: widget === widgetOf(index, row.o) ? row.v : blankValue(widget) };
}

/** Reads `path::depth`. A depth of -1 is all levels, whatever the query's own `depth` says. */
export function splitDepth(value: unknown): { path: string; depth?: number } {
  const text = typeof value === 'string' ? value : '';
  const [, path = text, depth] = /^(.*)::(-?\d+)$/s.exec(text) ?? [];
  return { path, depth: depth === undefined ? undefined : Number(depth) };
}

export function joinDepth(path: string, depth: unknown): string {
  return Number.isSafeInteger(depth) ? `${path}::${String(depth)}` : path;
}
