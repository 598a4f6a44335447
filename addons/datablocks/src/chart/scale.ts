const INTERVALS = 5;

export interface Scale {
  ticks: number[];
  /** From 0 at the first tick to 100 at the last. */
  share: (value: number) => number;
}

/** Rounded, so that server and browser write the same markup. */
export const round = (value: number): number => Math.round(value * 100) / 100;

export const percent = (share: number): string => `${round(share)}%`;

/** An axis around `values`, in steps of 1, 2 or 5 times a power of ten. */
export function roundScale(values: number[]): Scale {
  let [low, high] = [Math.min(...values), Math.max(...values)];
  // Values that are as good as equal span nothing, so zero gives them a measure.
  if (high - low <= Math.abs(high) * 1e-9) [low, high] = [Math.min(low, 0), Math.max(high, 0)];
  const least = Math.max(high / INTERVALS - low / INTERVALS || 1, 1e-300);
  const power = Math.floor(Math.log10(least));
  const times = (count: number): number => Number(`${count}e${power}`);
  const factor = [1, 2, 5].find((one) => times(one) >= least) ?? 10;
  const first = Math.floor(low / times(factor) + 1e-9);
  const last = Math.max(Math.ceil(high / times(factor) - 1e-9), first + 1);
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, at) => times((first + at) * factor)),
    share: (value) => ((value / times(factor) - first) / (last - first)) * 100,
  };
}

/** Which of the labels at these rising shares can show, if each needs `room`. */
export function spaced(shares: number[], room: number): boolean[] {
  let free = -Infinity;
  return shares.map((share) => {
    if (share < free) return false;
    free = share + room - 1e-6;
    return true;
  });
}
