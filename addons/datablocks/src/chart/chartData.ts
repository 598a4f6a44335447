import { ALL_ROWS, crossTable } from '../parts/crossTable';
import type { Crossed, CrossTable } from '../parts/crossTable';
import type { NumberFormat } from '../parts/formats';
import type { Digest } from '../provider/digest';
import { textOf, textsOf } from '../stored';
import type { Fields } from '../stored';

/** As many as there are colours, patterns and markers. */
export const MAX_SERIES = 8;

export interface PlotProps {
  table: CrossTable;
  format: NumberFormat;
  formatTick: NumberFormat;
  /** The `fill` of a series. */
  paint: (series: number) => string;
}

export const kindOf = ({ chart_type: kind }: Fields): 'bar' | 'line' | 'pie' =>
  kind === 'line' || kind === 'pie' ? kind : 'bar';

export const valueColumns = (block: Fields): string[] =>
  textsOf(block.value_columns).slice(0, kindOf(block) === 'pie' ? 1 : undefined);

export const chartDigest: Digest<Crossed> = {
  query: (block) =>
    block.label_column && valueColumns(block).length > 0 ? { ...block, rows: ALL_ROWS } : {},
  summarize: (data, block) =>
    crossTable(data, {
      by: textOf(block.label_column),
      values: valueColumns(block),
      split: kindOf(block) === 'pie' ? undefined : textOf(block.series_column),
      aggregate: block.aggregate,
      maxLabels: kindOf(block) === 'bar' ? 100 : 1000,
      maxSeries: MAX_SERIES,
    }),
};

export const numbersOf = ({ series }: CrossTable): number[] =>
  series.flatMap(({ values }) => values.filter((value) => value !== null));
