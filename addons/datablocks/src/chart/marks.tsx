import type { ReactElement } from 'react';
import './marks.css';

// Each series differs in its pattern or marker too, so that colour is never the only clue.
const PATTERNS = [
  '',
  'M-2 2l4-4M0 8l8-8M6 10l4-4',
  'M2 2h.5M6 6h.5',
  'M0 4h8',
  'M-2 6l4 4M0 0l8 8M6-2l4 4',
  'M4 0v8',
  'M0 0l8 8M0 8l8-8',
  'M0 4h8M4 0v8',
];

const MARKERS = [
  'M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
  'M-4-4h8v8h-8z',
  'M0-5.5l5 9h-10z',
  'M0-5.5l5.5 5.5-5.5 5.5-5.5-5.5z',
  'M0 5.5l5-9h-10z',
  'M-2-5h4v3h3v4h-3v3h-4v-3h-3v-4h3z',
  'M5.5 0l-9 5v-10z',
  'M-5.5 0l9 5v-10z',
];

export const seriesClass = (series: number): string => `q-series-${series}`;

export function Patterns({ id, count }: { id: string; count: number }): ReactElement {
  return (
    <svg className="q-chart-patterns" aria-hidden>
      {PATTERNS.slice(0, count).map((path, series) => (
        <pattern
          key={series}
          id={`${id}-${series}`}
          className={seriesClass(series)}
          width={8}
          height={8}
          patternUnits="userSpaceOnUse"
        >
          <rect width={8} height={8} />
          {path && <path d={path} />}
        </pattern>
      ))}
    </svg>
  );
}

export function Marker({ series }: { series: number }): ReactElement {
  return <path className="q-chart-marker" d={MARKERS[series]} />;
}

/** A sample of a series' fill or, without one, of its line. */
export function Swatch({ series, fill }: { series: number; fill?: string }): ReactElement {
  return fill ? (
    <svg width={16} height={16} aria-hidden>
      <rect width={16} height={16} rx={3} fill={fill} />
    </svg>
  ) : (
    <svg className={seriesClass(series)} width={36} height={16} viewBox="-18 -8 36 16" aria-hidden>
      <path className="q-chart-line" d="M-18 0h36" />
      <Marker series={series} />
    </svg>
  );
}
