import { useLayoutEffect, useRef } from 'react';
import { lineageOf } from '../../../document/operations/ranges';
import { useDraft, useDraftState } from '../../draft/context';
import { headOf } from '../../draft/selectCommands';
import type { DraftState } from '../../draft/types';
import type { Host } from './contexts';

/** The selection as a host keeps it. */
export interface HostSelection {
  selectedBlock?: string | null;
  onSelectBlock?: (id: string | null) => void;
}

function selectedIn({ page, selection }: DraftState, holder: string): string | undefined {
  const lineage = lineageOf(page, headOf(selection) ?? '');
  return lineage[lineage.indexOf(holder) - 1];
}

/** Keeps the draft's selection and the host's in step, whichever of them changes. */
export function useSharedSelection(host: Host, holder: string, shared: HostSelection): void {
  const draft = useDraft();
  const asked = shared.selectedBlock || undefined;
  const current = useDraftState((state) => selectedIn(state, holder), 'distant');
  const isOnHost = useDraftState(({ selection }) => headOf(selection) === host.id, 'distant');
  const last = useRef<{ asked?: string; current?: string; isOnHost: boolean }>({ isOnHost });
  const isInside = current !== undefined;
  useLayoutEffect(() => (isInside ? host.enter() : undefined), [host, isInside]);

  useLayoutEffect(() => {
    const was = last.current;
    last.current = { asked, current, isOnHost };
    const { page, selection } = draft.state;
    if (current && current !== was.current) {
      if (asked !== current) shared.onSelectBlock?.(current);
    } else if (isOnHost && !was.isOnHost) {
      if (asked) shared.onSelectBlock?.(null);
    } else if (asked && asked !== was.asked && asked !== current) {
      const isAround = lineageOf(page, headOf(selection) ?? '').includes(host.id);
      if (isAround && lineageOf(page, asked)[1] === holder) draft.focus(asked);
    } else if (!asked && was.asked && was.asked === selectedIn(draft.state, holder)) {
      draft.select([host.id]);
    }
  });
}
