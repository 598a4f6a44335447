import { useLayoutEffect, useRef, useState } from 'react';
import { isSameValue } from '../../../document/operations/isSameValue';
import type { BlockHolder } from '../../../registry/types/content';
import { Draft } from '../../draft/Draft';
import { PAGE_RULES } from '../../draft/hostedLists';
import type { ListRules } from '../../draft/hostedLists';

interface Options {
  value: BlockHolder;
  rules: ListRules;
  onChange: (after: BlockHolder, before: BlockHolder) => void;
}

/** A draft of a value that somebody else keeps. It hands up each edit, and takes in other changes. */
export function useOwnDraft(options: Options): Draft {
  const latest = useRef(options);
  latest.current = options;
  const ruled = (value: BlockHolder): BlockHolder =>
    Object.assign({ [PAGE_RULES]: () => latest.current.rules }, value);
  const [draft] = useState(() => new Draft(ruled(options.value)));
  const seen = useRef({ page: draft.state.page, value: options.value });
  // The keeper may answer late, and its echo of an earlier key must not take back the later ones.
  const unanswered = useRef<BlockHolder[]>([]);

  useLayoutEffect(
    () =>
      draft.subscribe(() => {
        const [before, after] = [seen.current.page, draft.state.page];
        if (after === before) return;
        seen.current.page = after;
        unanswered.current.push(after);
        latest.current.onChange(after, before);
      }),
    [draft],
  );

  useLayoutEffect(() => {
    const { value } = options;
    if (isSameValue(value, seen.current.value)) return;
    seen.current.value = value;
    const echo = unanswered.current.findIndex((sent) => isSameValue(sent, value));
    unanswered.current = echo < 0 ? [] : unanswered.current.slice(echo + 1);
    if (echo >= 0) return;
    seen.current.page = ruled(value);
    draft.rebase(seen.current.page, (earlier) => earlier);
  });

  return draft;
}
