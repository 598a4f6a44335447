import type { MessageDescriptor } from 'react-intl';
import type { BlockHolder } from '../../registry/types/content';

/** Character offsets in a block's text. The break between two list items counts as one. */
export interface TextSelection {
  anchor: number;
  focus: number;
}

export interface Selection {
  /** In page order, and none inside another. */
  blocks: string[];
  /** The block that a range of blocks was started from. */
  anchor?: string;
  /** The selected block that has the focus, if not the last. */
  head?: string;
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
  /** The focus goes to the block as a whole, not into its text. */
  whole?: boolean;
}

/** What a command has to tell. A refusal is shown, and the rest is only spoken. */
export interface Notice {
  message: MessageDescriptor;
  values?: Record<string, string | number>;
  /** The block types that `{block}` and `{container}` in the message name. */
  types?: { block?: string; container?: string };
  isRefusal?: boolean;
}

export type FieldErrors = Record<string, string[]>;

export interface DraftState extends Snapshot {
  /** `page` as of the last pause in editing, for whatever need not follow each key. */
  settledPage: BlockHolder;
  focusRequest: FocusRequest | null;
  errors: FieldErrors;
  /** By block id. */
  blocksErrors: Record<string, FieldErrors>;
  notice?: Notice;
  canUndo: boolean;
  canRedo: boolean;
}

export interface ChangeOptions {
  /** Changes with the same key in quick succession are one undo step. */
  run?: string;
  /** The change may come from a component's effect. Unless a gesture preceded it, it is no step. */
  maybeAutomatic?: boolean;
  /** The change completes an earlier one, as an upload does, and is never a step of its own. */
  automatic?: boolean;
  /** Where the text selection is afterwards. */
  text?: TextSelection;
  focus?: FocusRequest;
  /** The blocks that are selected afterwards, if not just the focused one. */
  select?: string[];
  /** For a page that was not made by editing this one, such as a recovered or merged one. */
  ignoreRules?: boolean;
}
