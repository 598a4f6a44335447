import { useEffect, useRef, useState } from 'react';
import type { SearchState } from '../types';
import { readState, statePairs, writeState } from './address';
import type { SearchSetup } from './setup';

const TYPING_PAUSE_MS = 350;

/** Where a block keeps its state: in the page's address, or in the editor in a copy of its own. */
export interface SearchAddress {
  /** The newest query string, which may still be loading. Nothing once the visitor is leaving. */
  read: () => string | undefined;
  write: (search: string, isTyping: boolean) => void;
}

export interface Search {
  /** What the results on show were searched with. */
  applied: SearchState;
  /** What the controls show. */
  draft: SearchState;
  change: (part: Partial<SearchState>) => void;
  submit: (part?: Partial<SearchState>) => void;
  /** Submits once typing has paused. */
  type: (text: string) => void;
}

export function useSearch(
  setup: SearchSetup,
  location: { search: string },
  address: SearchAddress,
): Search {
  const keyOf = (state: SearchState): string => JSON.stringify(statePairs(state, setup));
  const applied = readState(location.search, setup);
  const appliedKey = keyOf(applied);
  const [draft, setDraft] = useState(applied);
  const latest = useRef({ draft, applied });
  latest.current.applied = applied;
  const sentKey = useRef(appliedKey);
  const timer = useRef<ReturnType<typeof setTimeout>>();

  // The block's own search must not undo what was typed while it ran. Back and links do reset it.
  useEffect(() => {
    if (sentKey.current === appliedKey) return;
    sentKey.current = appliedKey;
    clearTimeout(timer.current);
    setDraft((latest.current.draft = latest.current.applied));
  }, [appliedKey, location]);
  useEffect(() => () => clearTimeout(timer.current), []);

  function change(part: Partial<SearchState>): void {
    setDraft((latest.current.draft = { ...latest.current.draft, ...part }));
  }

  function send(isTyping: boolean): void {
    const current = address.read();
    if (current === undefined) return;
    // Reading it back leaves out what is not valid yet, such as half a date.
    const valid = readState(writeState('', latest.current.draft, setup), setup);
    const key = keyOf(valid);
    if (isTyping && key === sentKey.current) return;
    sentKey.current = key;
    address.write(writeState(current, valid, setup), isTyping);
  }

  return {
    applied,
    draft,
    change,
    submit(part = {}) {
      clearTimeout(timer.current);
      change(part);
      send(false);
    },
    type(text) {
      clearTimeout(timer.current);
      change({ text });
      timer.current = setTimeout(() => send(true), TYPING_PAUSE_MS);
    },
  };
}
