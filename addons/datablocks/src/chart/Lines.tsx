import type { ReactElement } from 'react';
import type { CrossTable } from '../parts/crossTable';
import { Axes } from './Axes';
import { numbersOf } from './chartData';
import type { PlotProps } from './chartData';
import { Marker, seriesClass } from './marks';
import { percent, round, roundScale, spaced } from './scale';

/** In hundredths of the width. */
const MARGIN = 6;
const MARKER_ROOM = 3.5;

/** Numbers and dates stand as far apart as they are, and other labels evenly. */
function sharesOf({ labels, positions = labels.map((_, index) => index) }: CrossTable): number[] {
  const first = positions[0] ?? 0;
  const span = (positions.at(-1) ?? 0) - first;
  return positions.map((at) => (span ? MARGIN + ((at - first) / span) * (100 - 2 * MARGIN) : 50));
}

export function Lines({ table, format, formatTick }: PlotProps): ReactElement {
  const { labels, series } = table;
  const scale = roundScale(numbersOf(table));
  const shares = sharesOf(table);
  const marked = spaced(shares, MARKER_ROOM);
  return (
    <Axes {...{ scale, formatTick, labels, shares }}>
      {series.map(({ name, values }, one) => {
        const has = (index: number): boolean => typeof values[index] === 'number';
        const points = values.flatMap((value, index) =>
          value === null
            ? []
            : { value, index, x: shares[index] ?? 0, y: 100 - scale.share(value) },
        );
        // A missing value leaves a gap.
        const path = points.map(
          ({ index, x, y }) => `${has(index - 1) ? 'L' : 'M'}${round(x)} ${round(y)}`,
        );
        return (
          <g key={one} className={seriesClass(one)}>
            <svg viewBox="0 0 100 100" preserveAspectRatio="none">
              <path className="q-chart-line" d={path.join('')} />
            </svg>
            {points
              .filter(({ index }) => marked[index] || !(has(index - 1) || has(index + 1)))
              .map(({ value, index, x, y }) => (
                <svg key={index} x={percent(x)} y={percent(y)}>
                  <title>{`${labels[index]}, ${name}: ${format(value)}`}</title>
                  <Marker series={one} />
                </svg>
              ))}
          </g>
        );
      })}
    </Axes>
  );
}
