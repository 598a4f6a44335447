import { useEffect, useLayoutEffect, useRef, useState } from 'react';

// A drag, or a menu of the browser's own, swallows the mouseup.
const RELEASES = ['mouseup', 'drop', 'dragend', 'contextmenu', 'keydown'];

/**
 * Follows `value`, but waits while the mouse is down. A press changes the selection, and if that
 * moved things from under the pointer, the click would miss.
 */
export function useSteadyWhilePressed(value: boolean): boolean {
  const [steady, setSteady] = useState(value);
  const latest = useRef(value);
  const isPressed = useRef(false);

  useLayoutEffect(() => {
    latest.current = value;
    if (!isPressed.current) setSteady(value);
  }, [value]);

  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const follow = ({ type }: Event): void => {
      isPressed.current = type === 'mousedown';
      if (!isPressed.current) setSteady(latest.current);
    };
    for (const type of ['mousedown', ...RELEASES]) window.addEventListener(type, follow, options);
    return () => listening.abort();
  }, []);

  return steady;
}
