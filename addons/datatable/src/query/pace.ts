const SLICE_MS = 10;
const STEP = 128;

/** Gives a function for long work to await now and then, so that other requests get their turn. */
export function pacer(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < SLICE_MS) return;
    await new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));
    since = performance.now();
  };
}

/** Visits the numbers below `count`, at that pace. */
export async function eachIndex(
  count: number,
  visit: (index: number) => void,
  pause = pacer(),
): Promise<void> {
  for (let start = 0; start < count; start += STEP) {
    const end = Math.min(count, start + STEP);
    for (let index = start; index < end; index++) visit(index);
    await pause();
  }
}
