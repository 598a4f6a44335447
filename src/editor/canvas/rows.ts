import { createContext, useContext } from 'react';
import type { Step } from '../../document/operations/outline';

export const RowContext = createContext(false);

/** Whether the nearest list around a component has its blocks side by side. */
export const useIsInRow = (): boolean => useContext(RowContext);

export const isRightToLeft = (element: Element): boolean =>
  getComputedStyle(element).direction === 'rtl';

/** The step in reading order that a left or right arrow means. */
export function sidewaysStep(key: string, element: Element): Step | undefined {
  if (key !== 'arrowleft' && key !== 'arrowright') return undefined;
  return (key === 'arrowleft') === isRightToLeft(element) ? 1 : -1;
}
