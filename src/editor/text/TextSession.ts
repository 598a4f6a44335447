import { Node } from 'slate';
import type { Editor, Operation } from 'slate';
import { changeBlock } from '../../document/operations/changeBlock';
import type { Draft } from '../draft/Draft';
import type { TextSelection } from '../draft/types';
import { spreadIntoBlocks } from './commands/spreadIntoBlocks';
import { withText } from './model/blockData';
import { TextHost } from './TextHost';

/**
 * Ties one Slate editor to one text block of the draft. When the block's text changes by any
 * other way, such as an undo, the session is stale and a new one takes its place.
 */
export class TextSession extends TextHost {
  private written: Editor['children'];
  private selectionBefore?: TextSelection;
  private ended = false;

  constructor(
    readonly draft: Draft,
    readonly block: string,
    private value: unknown,
    /** Its neighbours stand beside it, so text neither flows into them nor makes more of them. */
    readonly isCell = false,
  ) {
    super(value);
    const { editor } = this;
    this.written = editor.children;
    const { apply } = editor;
    editor.apply = (operation) => {
      if (editor.children === this.written) this.selectionBefore = this.selection;
      apply(operation);
    };
  }

  shows(value: unknown): boolean {
    return !this.ended && value === this.value;
  }

  /** For a command that writes the editor's content to the draft itself. */
  end(): void {
    this.reportSelection(
      this.editor.children === this.written ? this.selection : this.selectionBefore,
    );
    this.ended = true;
  }

  override spread(): void {
    if (!this.isCell) spreadIntoBlocks(this);
  }

  protected write(mayBeTyping: boolean): void {
    const { editor, draft, block } = this;
    const data = draft.block(block);
    if (!data || !this.shows(data.value)) return;
    if (editor.children === this.written) return this.reportSelection(this.selection);
    this.reportSelection(this.selectionBefore);
    this.written = editor.children;
    const next = withText(data, editor.children);
    const changed = changeBlock(draft.state.page, block, next);
    if (changed === draft.state.page) return;
    this.value = next.value;
    const run = mayBeTyping && editor.operations.some(isTyping) ? `text:${block}` : undefined;
    draft.change(() => changed, { run, text: this.selection });
  }

  private reportSelection(text: TextSelection | undefined): void {
    const { draft, block } = this;
    if (text && draft.state.selection.blocks.at(-1) === block) draft.selectText(block, text);
  }
}

function isTyping(operation: Operation): boolean {
  if (operation.type === 'insert_node') return Node.string(operation.node).length === 1;
  return operation.type === 'insert_text' || operation.type === 'remove_text';
}
