import { ALL_ROWS, crossTable } from '../parts/crossTable';
import type { Crossed, Series } from '../parts/crossTable';
import type { Digest } from '../provider/digest';
import { textOf, wholeOf } from '../stored';

export const DEFAULT_DOTS = 16;
export const MAX_DOTS = 100;

export const dottedDigest: Digest<Crossed> = {
  query: (block) =>
    block.row_data && block.column_data && block.size_data
      ? { ...block, provider_url: block.url || block.provider_url, rows: ALL_ROWS }
      : {},
  summarize: (data, block) =>
    crossTable(data, {
      by: textOf(block.row_data),
      split: textOf(block.column_data),
      values: [textOf(block.size_data)],
      maxLabels: 100,
      maxSeries: 30,
    }),
};

/** What one dot stands for. */
export function dotValue(series: Series[], maxDotCount: unknown): number {
  const asked = wholeOf(maxDotCount, DEFAULT_DOTS);
  const most = asked > 0 ? Math.min(asked, MAX_DOTS) : DEFAULT_DOTS;
  const largest = Math.max(0, ...series.flatMap(({ values }) => values.map((value) => value ?? 0)));
  return Math.ceil(largest / most) || 1;
}
