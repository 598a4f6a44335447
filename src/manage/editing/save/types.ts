import type { AppDispatch } from '../../../registry/types/requests';
import type { Schema } from '../../../registry/types/schema';
import type { EditedItem } from '../EditedItem';
import type { PageLock } from '../lock/PageLock';
import type { Questions } from '../useQuestions';

export interface SaveContext {
  item: EditedItem;
  lock: PageLock;
  schema: Schema;
  contentType: string;
  /** Where a new item goes. */
  container: string;
  dispatch: AppDispatch;
  ask: Questions;
  /** Somebody else's changes have been merged into the draft. */
  onMerged: () => void;
}

/** Saving stopped at a question. Any other reason is the request's own error. */
export class SaveStopped extends Error {
  constructor(readonly reason: 'conflict' | 'locked' | 'loggedOut') {
    super(reason);
  }
}
