import type { Draft } from '../draft/Draft';

/** A block's edit component may put a canvas with a draft of its own inside the page's. */
export const draftsByCanvas = new WeakMap<Element, Draft>();

/** The nearest canvas around an element, if it is one of this draft. */
export function canvasAround(draft: Draft, element: Element | null): Element | undefined {
  const canvas = element?.closest('.q-canvas');
  return canvas && draftsByCanvas.get(canvas) === draft ? canvas : undefined;
}
