import type { Column } from '../parse/types';
import { eachIndex, pacer } from './pace';

type Compare = (a: number, b: number) => number;

const STEP = 4096;

/** A stable merge sort of the numbers below `count`. The built-in sort could not pause. */
async function sortIndices(count: number, compare: Compare): Promise<Uint32Array> {
  const pause = pacer();
  let from = new Uint32Array(count);
  let to = new Uint32Array(count);
  for (let index = 0; index < count; index++) from[index] = index;
  for (let width = 1; width < count; width *= 2) {
    let [left, middle, right, end] = [0, 0, 0, 0];
    const merge = (start: number): void => {
      for (let at = start; at < Math.min(count, start + STEP); at++) {
        if (at === end) {
          left = at;
          right = middle = Math.min(count, at + width);
          end = Math.min(count, middle + width);
        }
        const a = from[left] ?? 0;
        const b = from[right] ?? 0;
        const takeLeft = left < middle && (right === end || compare(a, b) <= 0);
        to[at] = takeLeft ? a : b;
        if (takeLeft) left++;
        else right++;
      }
    };
    for (let start = 0; start < count; start += STEP) {
      merge(start);
      await pause();
    }
    [from, to] = [to, from];
  }
  return from;
}

/** Collating is slow, so each distinct text is ranked once. An empty cell has no rank. */
async function textRanks(
  column: Column,
  rowCount: number,
  { compare }: Intl.Collator,
): Promise<Float64Array> {
  const ids = new Map<string, number>();
  const keys = new Float64Array(rowCount);
  await eachIndex(rowCount, (row) => {
    const text = column.text(row).trim();
    if (text && !ids.has(text)) ids.set(text, ids.size);
    keys[row] = ids.get(text) ?? NaN;
  });
  const texts = [...ids.keys()];
  const order = await sortIndices(texts.length, (a, b) => compare(texts[a] ?? '', texts[b] ?? ''));
  const ranks = new Uint32Array(texts.length);
  await eachIndex(order.length, (rank) => (ranks[order[rank] ?? 0] = rank));
  await eachIndex(rowCount, (row) => (keys[row] = ranks[keys[row] ?? 0] ?? NaN));
  return keys;
}

/** Equal rows keep the file's order. Cells without a value come last in both directions. */
export async function sortRows(
  column: Column,
  rowCount: number,
  descending: boolean,
  collator: Intl.Collator,
): Promise<Uint32Array> {
  const keys = column.values ?? (await textRanks(column, rowCount, collator));
  const direction = descending ? -1 : 1;
  // Such as "n/a" among numbers, which goes before the empty cells.
  const lateness = (row: number): number =>
    Number.isNaN(keys[row]) ? (column.text(row).trim() ? 1 : 2) : 0;
  return sortIndices(rowCount, (a, b) => {
    const difference = (keys[a] ?? NaN) - (keys[b] ?? NaN);
    return Number.isNaN(difference) ? lateness(a) - lateness(b) : difference * direction;
  });
}
