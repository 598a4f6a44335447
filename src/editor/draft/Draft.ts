import type { IntlShape } from 'react-intl';
import { fillRegions } from '../../document/operations/fillRegions';
import { locateBlock } from '../../document/operations/outline';
import { isSameValue } from '../../document/operations/isSameValue';
import { outermost } from '../../document/operations/ranges';
import type { BlockData, BlockHolder } from '../../registry/types/content';
import { brokenRule } from './brokenRule';
import { containerAt, declaredRegions, plainIntl } from './containers';
import { createBlock } from './createBlock';
import { drawnBlock, framedBlock } from './hostedLists';
import { openErrors } from './openErrors';
import type { RuleContext } from './rules';
import type {
  Caret,
  ChangeOptions,
  DraftState,
  FieldErrors,
  Notice,
  Selection,
  Snapshot,
  TextSelection,
} from './types';
import { isOnlyTyping } from './isOnlyTyping';
import { UndoHistory } from './UndoHistory';

const SETTLE_MS = 400;

/** The page being edited, with its selection and undo history. It knows no React and no DOM. */
export class Draft {
  /** What a block type's `restricted` function is told about the page. */
  ruleContext: RuleContext = {};
  /** For the blocks that the draft makes itself, to fill a region. */
  intl: IntlShape = plainIntl;
  /** The containers whose children are on the canvas, each with the regions that can so take blocks. */
  readonly openContainers = new Map<string, string[]>();
  private current: DraftState;
  private readonly history = new UndoHistory();
  private readonly listeners = new Set<() => void>();
  private readonly distantListeners = new Set<() => void>();
  private settleTimer?: ReturnType<typeof setTimeout>;
  private gesture = false;
  private restoredPage?: BlockHolder;

  constructor(page: BlockHolder) {
    this.current = {
      page,
      settledPage: page,
      selection: { blocks: [] },
      focusRequest: null,
      errors: {},
      blocksErrors: {},
      canUndo: false,
      canRedo: false,
    };
  }

  get state(): DraftState {
    return this.current;
  }

  /** Whether the latest change to the page was an undo or a redo. */
  get isJustRestored(): boolean {
    return this.current.page === this.restoredPage;
  }

  block(id: string): BlockData | undefined {
    return locateBlock(this.current.page, id)?.data;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** For what is off screen: hears of typing only once it has paused, and of all else at once. */
  readonly subscribeDistant = (listener: () => void): (() => void) => {
    this.distantListeners.add(listener);
    return () => this.distantListeners.delete(listener);
  };

  /** Applies pure operations to the page as one undo step. False if a rule refused the change. */
  change(operation: (page: BlockHolder) => BlockHolder, options: ChangeOptions = {}): boolean {
    const before = this.current;
    const edited = operation(before.page);
    if (edited === before.page) return true;
    const { focus, text, run, maybeAutomatic } = options;
    const refusal = !options.ignoreRules && brokenRule(before.page, edited, this.ruleContext);
    if (refusal) {
      if (!maybeAutomatic || this.gesture) this.tell(refusal);
      return false;
    }
    const page = options.ignoreRules ? edited : this.withRegionsFilled(edited);
    const blocks = outermost(
      page,
      options.select ?? (focus ? [focus.block] : before.selection.blocks),
    );
    const selection = focus
      ? { ...selectionAt(focus.block, focus.at), blocks }
      : { blocks, text: text ?? before.selection.text };
    const after = { page, selection };
    // A widget that fills in a default whenever it is missing would otherwise undo every undo.
    if (options.automatic || (maybeAutomatic && !this.gesture)) this.history.amend(after);
    else this.history.record({ page: before.page, selection: before.selection }, after, run);
    this.gesture = false;
    this.set({ ...after, focusRequest: focus ?? before.focusRequest });
    return true;
  }

  tell(notice: Notice): void {
    this.set({ notice });
  }

  /** Call when the person presses, types or drops something. See `maybeAutomatic`. */
  noteGesture(): void {
    this.gesture = true;
  }

  /** The next change is an undo step of its own, however like the last it is. */
  endRun(): void {
    this.history.endRun();
  }

  select(ids: string[], anchor?: string): void {
    const blocks = this.selectable(ids);
    if (!isSameValue(blocks, this.current.selection.blocks)) this.moveTo({ blocks, anchor });
  }

  /** Selects blocks as wholes, and asks for the keyboard focus to go to the head. */
  focusBlocks(ids: string[], ends: Pick<Selection, 'anchor' | 'head'> = {}): void {
    const blocks = this.selectable(ids);
    const head = ends.head && framedBlock(this.current.page, ends.head);
    const block = head ?? blocks.at(-1);
    if (block)
      this.moveTo(
        { blocks, ...ends, ...(head && { head }) },
        { focusRequest: { block, at: 'end', whole: true } },
      );
  }

  selectText(block: string, text: TextSelection): void {
    // Text that a range of blocks started in still reports its selection.
    if (this.current.selection.blocks.length > 1) return;
    const selection = { blocks: [block], text };
    if (isSameValue(selection, this.current.selection)) return;
    this.history.endRun();
    this.set({ selection });
  }

  /** Selects a block and asks for the keyboard focus to go there. */
  focus(id: string, at: Caret = 'start'): void {
    const block = drawnBlock(this.current.page, id);
    this.moveTo(selectionAt(block, at), { focusRequest: { block, at } });
  }

  /** Gives a pending request for this block to the first who asks. */
  takeFocusRequest(block: string): Caret | undefined {
    const request = this.current.focusRequest;
    if (request?.block !== block) return undefined;
    this.set({ focusRequest: null });
    return request.at;
  }

  setErrors(errors: FieldErrors, blocksErrors: DraftState['blocksErrors'] = {}): void {
    this.set({ errors, blocksErrors });
  }

  /** Takes in the changes of others, with no undo step. `update` adds them to an earlier page. */
  rebase(page: BlockHolder, update: (earlier: BlockHolder) => BlockHolder): void {
    this.history.rebase(update);
    const { selection } = this.current;
    this.set({ page, selection: { ...selection, blocks: outermost(page, selection.blocks) } });
  }

  undo({ focus = true } = {}): void {
    this.restore(this.history.undo(), focus);
  }

  redo({ focus = true } = {}): void {
    this.restore(this.history.redo(), focus);
  }

  private selectable(ids: string[]): string[] {
    const { page } = this.current;
    return outermost(
      page,
      ids.map((id) => framedBlock(page, id)),
    );
  }

  private withRegionsFilled(edited: BlockHolder): BlockHolder {
    return fillRegions(this.current.page, edited, {
      regionsOf: declaredRegions,
      create: (type, page, inside) =>
        createBlock({ '@type': type }, page, this.intl, containerAt(page, { inside }).blocksConfig),
    });
  }

  private restore(snapshot: Snapshot | undefined, focus: boolean): void {
    if (!snapshot) return;
    const { page, selection } = snapshot;
    const block = focus ? (selection.head ?? selection.blocks.at(-1)) : undefined;
    const whole = selection.blocks.length > 1;
    const focusRequest = block ? { block, at: selection.text ?? ('end' as const), whole } : null;
    this.restoredPage = page;
    this.moveTo(selection, { page, focusRequest });
  }

  private moveTo(selection: Selection, rest: Partial<DraftState> = {}): void {
    this.history.endRun();
    this.gesture = false;
    this.set({ focusRequest: null, selection, ...rest });
  }

  private set(changes: Partial<DraftState>): void {
    const before = this.current;
    const { canUndo, canRedo } = this.history;
    this.current = { ...before, ...changes, canUndo, canRedo };
    const { page } = this.current;
    if (page !== before.page) {
      Object.assign(this.current, openErrors(before, page));
      clearTimeout(this.settleTimer);
      this.settleTimer = setTimeout(() => this.set({ settledPage: page }), SETTLE_MS);
    }
    this.listeners.forEach((listener) => listener());
    if (!isOnlyTyping(before, this.current))
      this.distantListeners.forEach((listener) => listener());
  }
}

function selectionAt(block: string, at: Caret): Selection {
  return { blocks: [block], text: typeof at === 'string' ? undefined : at };
}
