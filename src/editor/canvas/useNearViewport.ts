import { useEffect, useState } from 'react';
import type { RefObject } from 'react';

const listeners = new WeakMap<Element, (isNear: boolean) => void>();
let shared: IntersectionObserver | undefined;

function observer(): IntersectionObserver {
  return (shared ??= new IntersectionObserver(
    (entries) => entries.forEach((entry) => listeners.get(entry.target)?.(entry.isIntersecting)),
    { rootMargin: '50% 0px' },
  ));
}

/** True while the element is on screen or half a screen from it. */
export function useNearViewport(ref: RefObject<Element>): boolean {
  const [isNear, setIsNear] = useState(false);
  useEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    listeners.set(element, setIsNear);
    observer().observe(element);
    return () => observer().unobserve(element);
  }, [ref]);
  return isNear;
}
