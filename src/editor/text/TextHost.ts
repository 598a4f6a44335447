import type { Editor } from 'slate';
import type { TextSelection } from '../draft/types';
import { createTextEditor } from './model/createTextEditor';
import { toTextSelection } from './model/offsets';
import { toEditable } from './model/toEditable';

/** What was asked for over the text. Without any, the selection decides whether a toolbar shows. */
export type Panel = 'toolbar' | 'link' | 'slash';

let hosts = 0;

/** A Slate editor and whatever keeps its text: a block of the draft, or a field. */
export abstract class TextHost {
  readonly key = hosts++;
  readonly editor: Editor;
  panel?: Panel;
  onPanelChange?: () => void;

  constructor(value: unknown) {
    this.editor = createTextEditor(toEditable(value));
  }

  get selection(): TextSelection | undefined {
    const { editor } = this;
    return editor.selection ? toTextSelection(editor, editor.selection) : undefined;
  }

  /** Hands on what changed in the editor. */
  readonly sync = (): void => this.write(true);

  /** Makes a change that is undone by itself, apart from the typing around it. */
  step(change: () => void): void {
    this.sync();
    change();
    this.write(false);
  }

  show(panel: Panel | undefined): void {
    if (panel === this.panel) return;
    this.panel = panel;
    this.onPanelChange?.();
  }

  /** Called when a command may have left several top-level nodes. */
  spread(): void {}

  protected abstract write(mayBeTyping: boolean): void;
}
