const BATCH_SIZE = 500;

/** Engines limit the parameters of one statement, so long lists go in parts. */
export function* inBatches<Value>(values: Iterable<Value>): Generator<Value[]> {
  const all = [...values];
  for (let start = 0; start < all.length; start += BATCH_SIZE) {
    yield all.slice(start, start + BATCH_SIZE);
  }
}
