import cx from 'classnames';
import type { ReactElement } from 'react';
import { Axes, CHARACTERS, longest } from './Axes';
import { numbersOf } from './chartData';
import type { PlotProps } from './chartData';
import { percent, roundScale } from './scale';
import type { Scale } from './scale';

type Props = PlotProps & { scale: Scale };

/** Of a label's room, the part that its bars fill. */
const FILLED = 0.72;
/** In pixels. */
const ROW = { bar: 16, step: 20, padding: 8 };

function Upright({ table, format, formatTick, paint, scale }: Props): ReactElement {
  const { labels, series } = table;
  const band = 100 / labels.length;
  const width = Math.min((band * FILLED) / series.length, 14);
  const shares = labels.map((_, index) => (index + 0.5) * band);
  const zero = 100 - scale.share(0);
  const bars = shares.flatMap((centre, index) =>
    series.map(({ name, values }, one) => {
      const value = values[index] ?? null;
      const key = `${index}.${one}`;
      if (value === null) return null;
      const end = 100 - scale.share(value);
      return (
        <rect
          key={key}
          className="q-chart-bar"
          x={percent(centre + (one - series.length / 2 + 0.04) * width)}
          y={percent(Math.min(end, zero))}
          width={percent(width * 0.92)}
          // Zero gets a sliver, which tells it from a missing value.
          height={percent(Math.max(Math.abs(end - zero), 0.5))}
          rx={2}
          fill={paint(one)}
        >
          <title>{`${labels[index]}, ${name}: ${format(value)}`}</title>
        </rect>
      );
    }),
  );
  return <Axes {...{ scale, formatTick, labels, shares }}>{bars}</Axes>;
}

function Lying({ table, format, formatTick, paint, scale }: Props): ReactElement {
  const { labels, series } = table;
  const { ticks, share } = scale;
  const height = series.length * ROW.step + 2 * ROW.padding;
  return (
    <div className="q-chart-rows">
      {labels.map((label, index) => (
        <div key={index}>
          <span className="q-chart-name">{label}</span>
          <svg height={height}>
            {ticks.map((tick) => {
              const x = percent(share(tick));
              const className = cx('q-chart-grid', tick === 0 && 'q-chart-zero');
              return <line key={tick} className={className} x1={x} x2={x} y2="100%" />;
            })}
            {series.map(({ name, values }, one) => {
              const value = values[index] ?? null;
              if (value === null) return null;
              return (
                <rect
                  key={one}
                  className="q-chart-bar"
                  x={percent(Math.min(share(value), share(0)))}
                  y={ROW.padding + one * ROW.step + (ROW.step - ROW.bar) / 2}
                  width={percent(Math.abs(share(value) - share(0)))}
                  height={ROW.bar}
                  rx={2}
                  fill={paint(one)}
                >
                  <title>{`${label}, ${name}: ${format(value)}`}</title>
                </rect>
              );
            })}
          </svg>
          <span className="q-chart-numbers" style={{ lineHeight: `${ROW.step}px` }}>
            {series.map(({ values }, one) => {
              const value = values[index] ?? null;
              return <bdi key={one}>{value === null ? '–' : format(value)}</bdi>;
            })}
          </span>
        </div>
      ))}
      <div>
        <span className="q-chart-ticks">
          {ticks.map((tick) => (
            <bdi key={tick}>{formatTick(tick)}</bdi>
          ))}
        </span>
      </div>
    </div>
  );
}

/** Bars lie down when their names would not fit side by side. Of years or dates, some may go unnamed. */
export function Bars(props: PlotProps): ReactElement {
  const { labels, positions } = props.table;
  const scale = roundScale([0, ...numbersOf(props.table)]);
  const stands = positions || labels.length * (longest(labels) + 2) <= CHARACTERS.narrow;
  return stands ? <Upright {...props} scale={scale} /> : <Lying {...props} scale={scale} />;
}
