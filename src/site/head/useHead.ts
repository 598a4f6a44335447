import { createContext, useContext, useEffect, useMemo } from 'react';
import { applyHead } from './applyHead';
import { mergeHead } from './headTags';
import type { Head, HeadPart } from './headTags';

/** On the server, the list that receives one render's parts. */
export const HeadContext = createContext<HeadPart[] | undefined>(undefined);

// Only effects write to these, so they are the browser's alone.
const mounted = new Map<{ rank: number }, HeadPart>();
let applied: Head | undefined;
let scheduled = false;
let ranks = 0;

function scheduleUpdate(): void {
  if (scheduled) return;
  scheduled = true;
  queueMicrotask(() => {
    scheduled = false;
    const inOrder = [...mounted].sort(([a], [b]) => a.rank - b.rank);
    const head = mergeHead(inOrder.map(([, part]) => part));
    applyHead(head, applied);
    applied = head;
  });
}

/**
 * Adds to the document's head while the component is mounted.
 * This stands in for react-helmet-async, which would be 6 kB of every visitor's download.
 */
export function useHead(part: HeadPart): void {
  const collected = useContext(HeadContext);
  collected?.push(part);
  const place = useMemo(() => ({ rank: collected ? 0 : ranks++ }), [collected]);
  const json = collected ? '' : JSON.stringify(part);
  useEffect(() => {
    mounted.set(place, JSON.parse(json) as HeadPart);
    scheduleUpdate();
    return () => {
      mounted.delete(place);
      scheduleUpdate();
    };
  }, [place, json]);
}
