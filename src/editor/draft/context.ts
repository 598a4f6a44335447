import { createContext, useContext, useSyncExternalStore } from 'react';
import type { Draft } from './Draft';
import type { DraftState } from './types';

export const DraftContext = createContext<Draft | null>(null);

export function useDraft(): Draft {
  const draft = useContext(DraftContext);
  if (!draft) throw new Error('This component works only inside the editor.');
  return draft;
}

const neverNotify = (): (() => void) => () => undefined;

/**
 * Renders again only when the selected value changes, so `select` must not build a new object.
 * While `live` is false the value is read at each render but causes none. With `'distant'` it
 * follows typing only after a pause.
 */
export function useDraftState<Value>(
  select: (state: DraftState) => Value,
  live: boolean | 'distant' = true,
): Value {
  const draft = useDraft();
  const subscribe = live === 'distant' ? draft.subscribeDistant : draft.subscribe;
  return useSyncExternalStore(live ? subscribe : neverNotify, () => select(draft.state));
}
