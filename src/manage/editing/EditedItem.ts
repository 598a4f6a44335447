import { changedFields } from '../../document/operations/changedFields';
import type { Draft } from '../../editor/draft/Draft';
import type { BlockHolder } from '../../registry/types/content';

/** What editing started from, or what was last saved. */
export interface Baseline {
  /** As the backend gave it. */
  stored: BlockHolder;
  /** As the editor had it: with an empty page's first blocks, and not rewritten by the backend. */
  opened: BlockHolder;
}

export interface ItemState extends Baseline {
  /** A new item has none until it is saved. */
  path?: string;
}

/** The stored item that a draft is measured against. Each save moves it on. */
export class EditedItem {
  private readonly listeners = new Set<() => void>();

  constructor(
    readonly draft: Draft,
    private current: ItemState,
  ) {}

  get state(): ItemState {
    return this.current;
  }

  get hasChanges(): boolean {
    return Object.keys(changedFields(this.current.opened, this.draft.state.page)).length > 0;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  moveOn(state: ItemState): void {
    this.current = state;
    this.listeners.forEach((listener) => listener());
  }
}
