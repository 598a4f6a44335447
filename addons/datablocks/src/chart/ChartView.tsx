import type { BlockViewProps } from 'quoin-cms';
import { Table } from 'quoin-datatable/table';
import { useId } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { CrossTable } from '../parts/crossTable';
import { numberFormat } from '../parts/formats';
import { Frame } from '../parts/Frame';
import { messages } from '../parts/messages';
import { Missing } from '../parts/Missing';
import { useDigest } from '../provider/digest';
import { textOf } from '../stored';
import type { Fields } from '../stored';
import { Bars } from './Bars';
import { chartDigest, kindOf, MAX_SERIES, numbersOf, valueColumns } from './chartData';
import { Lines } from './Lines';
import { Patterns, Swatch } from './marks';
import { Pie } from './Pie';
import './chart.css';

const PLOTS = { bar: Bars, line: Lines, pie: Pie };

function Chart({ block, table }: { block: Fields; table: CrossTable }): ReactElement {
  const intl = useIntl();
  const id = `chart${useId().replaceAll(':', '')}`;
  const { labels, series } = table;
  const kind = kindOf(block);
  const Plot = PLOTS[kind];
  const paint = (one: number): string => `url(#${id}-${one})`;
  const format = numberFormat(block.specifier, intl.locale);
  const ticks = new Intl.NumberFormat(intl.locale, {
    style: /[%p]$/.test(textOf(block.specifier)) ? 'percent' : 'decimal',
    notation: numbersOf(table).some((value) => Math.abs(value) >= 1e4) ? 'compact' : 'standard',
    maximumSignificantDigits: 12,
  });
  const unit = textOf(block.unit) || table.unit;
  const subject = intl.formatList(valueColumns(block)) + (unit ? ` (${unit})` : '');
  const labelColumn = textOf(block.label_column);
  const hasLegend = series.length > 1 || (kind !== 'pie' && Boolean(block.series_column));
  const leftOut = labels.filter((_, at) => kind === 'pie' && (series[0]?.values[at] ?? 0) < 0);

  return (
    <>
      {kind !== 'line' && <Patterns id={id} count={kind === 'pie' ? MAX_SERIES : series.length} />}
      <div
        className="q-chart-picture"
        role="img"
        aria-label={intl.formatMessage(messages[kind], { values: subject, labels: labelColumn })}
      >
        <div className="q-chart-legend">
          <strong>{hasLegend && !block.series_column ? unit : subject}</strong>
          {hasLegend &&
            series.map(({ name }, one) => (
              <span key={one}>
                <Swatch series={one} fill={kind === 'bar' ? paint(one) : undefined} />
                {name}
              </span>
            ))}
        </div>
        <Plot {...{ table, format, paint }} formatTick={ticks.format} />
      </div>
      {leftOut.length > 0 && (
        <p className="q-connected-small">
          {intl.formatMessage(messages.leftOut, { names: intl.formatList(leftOut) })}
        </p>
      )}
      <details>
        <summary>{intl.formatMessage(messages.showTable)}</summary>
        <Table
          label={textOf(block.title) || subject}
          columns={[
            { title: labelColumn },
            ...series.map(({ name }) => ({ title: name, align: 'end' as const })),
          ]}
          rows={labels.map((label, at) => [
            label,
            ...series.map(({ values }, one) => {
              const value = values[at] ?? null;
              return value === null ? <Missing key={one} /> : format(value);
            }),
          ])}
          rowHeaders
          compact
        />
      </details>
    </>
  );
}

export function ChartView(props: BlockViewProps): ReactElement {
  const { state, summary } = useDigest(chartDigest, props);
  return (
    <Frame block={props} className="q-chart" state={state} problem={summary?.problem}>
      {summary?.table && <Chart block={props.data} table={summary.table} />}
    </Frame>
  );
}
