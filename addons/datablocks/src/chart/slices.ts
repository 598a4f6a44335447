import type { CrossTable } from '../parts/crossTable';
import { MAX_SERIES } from './chartData';
import { round } from './scale';

export interface Slice {
  label: string;
  value: number;
  /** In turns. */
  start: number;
  share: number;
}

/** The positive values, largest first. Past the number of patterns, the smallest become one. */
export function slicesOf({ labels, series }: CrossTable, other: string): Slice[] {
  const parts = labels
    .map((label, index) => ({ label, value: series[0]?.values[index] ?? 0 }))
    .filter(({ value }) => value > 0)
    .sort((a, b) => b.value - a.value);
  const sum = (some: typeof parts): number => some.reduce((total, { value }) => total + value, 0);
  if (parts.length > MAX_SERIES) {
    const rest = parts.splice(MAX_SERIES - 1);
    parts.push({ label: other, value: sum(rest) });
  }
  return parts.map((part, index) => ({
    ...part,
    start: sum(parts.slice(0, index)) / sum(parts),
    share: part.value / sum(parts),
  }));
}

/** In two arcs, because one cannot make a full circle. */
export function slicePath({ start, share }: Slice, radius: number): string {
  const at = (turn: number): string =>
    [Math.sin, (angle: number) => -Math.cos(angle)]
      .map((side) => round(radius * side(2 * Math.PI * turn)))
      .join(' ');
  const arc = (turn: number): string => `A${radius} ${radius} 0 0 1 ${at(turn)}`;
  return `${share < 1 ? 'M0 0L' : 'M'}${at(start)}${arc(start + share / 2)}${arc(start + share)}z`;
}
