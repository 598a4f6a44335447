import { useEffect, useState } from 'react';
import { useDraftState } from '../draft/context';

const FIRST = 40;
const STEP = 60;
const PAUSE_MS = 30;

/** A long page opens with its first blocks and gains the rest in steps, so typing can start at once. */
export function useGrowingList(ids: string[]): string[] {
  const [count, setCount] = useState(ids.length > FIRST ? FIRST : Infinity);
  const needsAll = useDraftState(
    ({ selection }) =>
      count < ids.length && selection.blocks.some((id) => !ids.slice(0, count).includes(id)),
  );
  const isWhole = needsAll || count >= ids.length;
  useEffect(() => {
    if (isWhole) return setCount(Infinity);
    const timer = setTimeout(() => setCount(count + STEP), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [count, isWhole]);
  return isWhole ? ids : ids.slice(0, count);
}
