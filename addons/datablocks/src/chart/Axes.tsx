import cx from 'classnames';
import type { ReactElement, ReactNode } from 'react';
import type { NumberFormat } from '../parts/formats';
import { percent, spaced } from './scale';
import type { Scale } from './scale';

/** About how many characters fit side by side under the plot. */
export const CHARACTERS = { narrow: 38, wide: 72 };
/** A longer label wraps. */
const LABEL_LENGTH = 10;

interface Props {
  scale: Scale;
  formatTick: NumberFormat;
  labels: string[];
  /** Where each label stands, from 0 to 100. */
  shares: number[];
  children: ReactNode;
}

export const longest = (texts: string[]): number => Math.max(...texts.map(({ length }) => length));

/**
 * The plot is drawn in percentages and its labels are ordinary text, so that it fits any width
 * without a script, and the type keeps its size.
 */
export function Axes({ scale, formatTick, labels, shares, children }: Props): ReactElement {
  const { ticks, share } = scale;
  const length = Math.min(longest(labels), LABEL_LENGTH) + 2;
  return (
    <div className="q-chart-axes" dir="ltr">
      <div className="q-chart-values">
        {ticks.map((tick) => (
          <span key={tick}>{formatTick(tick)}</span>
        ))}
      </div>
      <svg className="q-chart-plot">
        {ticks.map((tick) => {
          const y = percent(100 - share(tick));
          const className = cx('q-chart-grid', tick === 0 && 'q-chart-zero');
          return <line key={tick} className={className} x2="100%" y1={y} y2={y} />;
        })}
        {children}
      </svg>
      {Object.entries(CHARACTERS).map(([size, characters]) => {
        const room = (length / characters) * 100;
        const fits = spaced(shares, room);
        const shown = shares.flatMap((at, index) =>
          fits[index] && at + room / 2 < 106 ? [{ at, index }] : [],
        );
        const gaps = shown.slice(1).map(({ at }, before) => at - (shown[before]?.at ?? 0));
        return (
          <div key={size} className={`q-chart-labels q-chart-${size}`}>
            {shown.map(({ at, index }) => {
              const width = Math.min(...gaps, 2 * at + 16, 2 * (100 - at) + 6, 100);
              // Physical sides, because a label's own direction must not move it.
              const place = { width: percent(width), left: percent(at - width / 2) };
              return (
                <span key={index} dir="auto" style={place}>
                  {labels[index]}
                </span>
              );
            })}
          </div>
        );
      })}
    </div>
  );
}
