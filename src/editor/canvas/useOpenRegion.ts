import { useLayoutEffect } from 'react';
import { useDraft } from '../draft/context';

/** Tells the draft that a region's blocks are on the canvas. Regions count in the order they mount. */
export function useOpenRegion(parent: string | null, region: string): void {
  const { openContainers } = useDraft();
  useLayoutEffect(() => {
    if (parent === null) return undefined;
    openContainers.set(parent, [...(openContainers.get(parent) ?? []), region]);
    return () => {
      const rest = openContainers.get(parent)?.filter((name) => name !== region) ?? [];
      if (rest.length > 0) openContainers.set(parent, rest);
      else openContainers.delete(parent);
    };
  }, [openContainers, parent, region]);
}
