import type { BlockHolder } from '../../registry/types/content';

/** Character offsets in a block's text. The break between two list items counts as one. */
export interface TextSelection {
  anchor: number;
  focus: number;
}

export interface Selection {
  /** The last one is the block being edited. */
  blocks: string[];
  text?: TextSelection;
}

export interface Snapshot {
  page: BlockHolder;
  selection: Selection;
}

export type Caret = TextSelection | 'start' | 'end';

/** Asks whichever canvas shows the block to give it the keyboard focus. */
export interface FocusRequest {
  block: string;
  at: Caret;
}

export type FieldErrors = Record<string, string[]>;

export interface DraftState extends Snapshot {
  /** `page` as of the last pause in editing, for whatever need not follow each key. */
  settledPage: BlockHolder;
  focusRequest: FocusRequest | null;
  errors: FieldErrors;
  canUndo: boolean;
  canRedo: boolean;
}

export interface ChangeOptions {
  /** Changes with the same key in quick succession are one undo step. */
  run?: string;
  /** The change may come from a component's effect. Unless a gesture preceded it, it is no step. */
  maybeAutomatic?: boolean;
  /** Where the text selection is afterwards. */
  text?: TextSelection;
  focus?: FocusRequest;
}
