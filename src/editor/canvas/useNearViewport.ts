import { useLayoutEffect, useState } from 'react';
import type { RefObject } from 'react';

// An IntersectionObserver measures all its targets in every frame, and so after every key.
// This measures only when something can have moved.
const watched = new Map<Element, (isNear: boolean) => void>();
let listening: AbortController | undefined;
let scheduled = false;

function measure(): void {
  scheduled = false;
  const margin = window.innerHeight / 2;
  for (const [element, tell] of watched) {
    const { top, bottom } = element.getBoundingClientRect();
    tell(bottom > -margin && top < window.innerHeight + margin);
  }
}

function measureSoon(): void {
  if (!scheduled) queueMicrotask(measure);
  scheduled = true;
}

function listen(): AbortController {
  const controller = new AbortController();
  const options = { capture: true, passive: true, signal: controller.signal };
  window.addEventListener('scroll', measureSoon, options);
  window.addEventListener('resize', measureSoon, options);
  // In the next frame: a change of size made inside the callback would be reported as a loop.
  const sizes = new ResizeObserver(() => requestAnimationFrame(measureSoon));
  sizes.observe(document.body);
  controller.signal.addEventListener('abort', () => sizes.disconnect());
  return controller;
}

/** True while the element is on screen or half a screen from it. */
export function useNearViewport(ref: RefObject<Element>): boolean {
  const [isNear, setIsNear] = useState(false);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    let told = false;
    watched.set(element, (now) => now !== told && setIsNear((told = now)));
    listening ??= listen();
    measureSoon();
    return () => {
      watched.delete(element);
      if (watched.size > 0) return measureSoon();
      listening?.abort();
      listening = undefined;
    };
  }, [ref]);
  return isNear;
}
