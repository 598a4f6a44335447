import { useRef, useState } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { workSettled } from '../../../editor/draft/pendingWork';
import { useStillShown } from '../../../site/useStillShown';
import { useToasts } from '../../../widgets/parts/toasts';
import { showFaults } from '../validation/faults';
import type { SaveFailure } from '../validation/faults';
import { findFaults } from '../validation/findFaults';
import { failureOf } from './failureOf';
import { saveItem } from './saveItem';
import type { SaveContext } from './types';

const NOTICEABLE_MS = 150;

const messages = defineMessages({
  saved: { id: 'Saved.', defaultMessage: 'Saved.' },
  uploadFailed: {
    id: 'saveUploadFailed',
    defaultMessage: 'An upload failed. Try it again, or save once more to go without it.',
  },
  merged: {
    id: 'savedAndMerged',
    defaultMessage: 'Saved, together with changes that somebody else made in the meantime.',
  },
});

/** `waiting` is for uploads. `closing` is a save after which the editor closes. */
export type SavePhase = 'idle' | 'waiting' | 'saving' | 'closing';

interface Saving {
  /** A save that is asked for during another follows it. */
  save: (then: 'stay' | 'leave') => void;
  phase: SavePhase;
  failure?: SaveFailure;
}

/** Validates and stores the draft. A failure leaves the draft as it is. */
export function useSave(
  given: Omit<SaveContext, 'onMerged'>,
  leave: (path: string) => void,
): Saving {
  const intl = useIntl();
  const { showToast } = useToasts();
  const isShown = useStillShown();
  const [phase, setPhase] = useState<SavePhase>('idle');
  const [failure, setFailure] = useState<SaveFailure>();
  const queue = useRef<{ isRunning: boolean; next?: 'stay' | 'leave' }>({
    isRunning: false,
  }).current;
  const { item, schema, lock } = given;

  /** Whether the editor is still open for another save. */
  async function saveOnce(): Promise<boolean> {
    const timer = setTimeout(() => setPhase('waiting'), NOTICEABLE_MS);
    const isComplete = await workSettled(item.draft);
    clearTimeout(timer);
    if (!isShown()) return false;
    const leaves = queue.next === 'leave';
    queue.next = undefined;
    let wasMerged = false;
    const context = { ...given, onMerged: () => void (wasMerged = true) };
    let failed = isComplete
      ? showFaults(item.draft, findFaults(item, schema, intl))
      : { reason: intl.formatMessage(messages.uploadFailed) };
    setFailure(failed);
    if (!failed) {
      setPhase(leaves ? 'closing' : 'saving');
      failed = await saveItem(context).then(
        () => undefined,
        (error: unknown) => failureOf(error, context, intl),
      );
      setFailure(failed);
      // A rename gives the lock up, and an ended login lets it lapse.
      if ((failed || !leaves) && isShown()) void lock.hold();
    }
    if (failed || !leaves) setPhase('idle');
    if (failed) return false;
    if (wasMerged || !leaves)
      showToast({
        kind: 'success',
        message: intl.formatMessage(messages[wasMerged ? 'merged' : 'saved']),
      });
    if (!leaves) return true;
    await lock.release();
    leave(item.state.path ?? '');
    return false;
  }

  async function save(then: 'stay' | 'leave'): Promise<void> {
    if (queue.next !== 'leave') queue.next = then;
    if (queue.isRunning) return;
    queue.isRunning = true;
    try {
      while (queue.next && (await saveOnce()));
    } finally {
      Object.assign(queue, { isRunning: false, next: undefined });
    }
  }

  return { save, phase, failure };
}
