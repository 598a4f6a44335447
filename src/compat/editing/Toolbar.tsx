import type { ReactElement, ReactNode } from 'react';
import './editing.css';

/** A screen's own buttons, in a bar at the foot of the window. Quoin's toolbar is there already. */
export function Toolbar({ inner }: { inner?: ReactNode }): ReactElement | null {
  return inner ? <div className="q-screen-actions">{inner}</div> : null;
}
