import type { BlockViewProps } from 'quoin-cms';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { ALL_ROWS, crossTable } from '../parts/crossTable';
import type { Crossed } from '../parts/crossTable';
import { fillTemplate, numberFormat } from '../parts/formats';
import { ProblemNote, SetUpHint } from '../parts/Frame';
import { ProviderStatus } from '../parts/ProviderStatus';
import { useDigest } from '../provider/digest';
import type { Digest } from '../provider/digest';
import { textOf } from '../stored';

export const figureDigest: Digest<Crossed> = {
  query: (block) => (block.column ? { ...block, rows: ALL_ROWS } : {}),
  summarize: (data, { column, aggregate }) =>
    crossTable(data, { values: [textOf(column)], aggregate, maxLabels: 1, maxSeries: 1 }),
};

/** One number for a whole column, such as its sum. */
export function KeyFigure(props: BlockViewProps): ReactElement {
  const { data } = props;
  const { locale } = useIntl();
  const { state, summary } = useDigest(figureDigest, props);
  if (state.status === 'idle') return <SetUpHint block={props} />;
  if (!summary || state.data?.missing) return <ProviderStatus state={state} />;
  if (summary.problem) return <ProblemNote problem={summary.problem} empty={data.placeholder} />;
  const { series, unit } = summary.table;
  const value = numberFormat(data.specifier, locale)(series[0]?.values[0] ?? 0);
  return (
    <p className="q-key-figure">
      <strong>{fillTemplate(data.textTemplate || (unit && `{} ${unit}`), value)}</strong>{' '}
      {textOf(data.label) || textOf(data.column)}
    </p>
  );
}
