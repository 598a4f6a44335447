import { useEffect, useRef } from 'react';
import type { RefObject } from 'react';

/** A ref for the control that takes the focus when a widget's `focus` prop is set. */
export function useFocus<Control extends HTMLElement>(focus?: boolean): RefObject<Control> {
  const control = useRef<Control>(null);
  useEffect(() => {
    if (focus) control.current?.focus();
  }, [focus]);
  return control;
}
