import { Editor, Node, Transforms } from 'slate';
import type { Point } from 'slate';
import { getBlocks } from '../../../document/blockFields';
import type { BlockData, SlateNode } from '../../../registry/types/content';
import { Draft } from '../../draft/Draft';
import { textFeatures } from '../features';
import { withText } from '../model/blockData';
import { createTextEditor } from '../model/createTextEditor';
import { offsetOf, toRange } from '../model/offsets';
import { toEditable } from '../model/toEditable';
import { TextSession } from '../TextSession';
import { fromMarkup, toMarkup } from './markup';

const BROWSER_KEYS: Record<string, (editor: Editor) => void> = {
  enter: (editor) => editor.insertBreak(),
  'shift+enter': (editor) => editor.insertSoftBreak(),
  backspace: (editor) => Editor.deleteBackward(editor),
  delete: (editor) => Editor.deleteForward(editor),
  left: (editor) => Transforms.move(editor, { reverse: true }),
  right: (editor) => Transforms.move(editor),
  'shift+left': (editor) => Transforms.move(editor, { reverse: true, edge: 'focus' }),
  'mod+a': (editor) => Transforms.select(editor, []),
};

function takeBar(editor: Editor): number | undefined {
  const [leaf, path] = [...Node.texts(editor)].find(([{ text }]) => text.includes('|')) ?? [];
  if (!leaf || !path) return undefined;
  const at: Point = { path, offset: leaf.text.indexOf('|') };
  const offset = offsetOf(editor.children, at);
  Transforms.delete(editor, { at });
  return offset;
}

/** Types into a page with a block for each top-level tag. One `|` is the caret; two select. */
export class Writer {
  readonly draft: Draft;
  /** The keys that the text left to the browser, which moves the focus for a Tab. */
  readonly passed: string[] = [];
  private open?: TextSession;

  constructor(
    markup: string,
    private readonly isRow = false,
  ) {
    const editors = fromMarkup(markup).map((node) => createTextEditor(toEditable([node])));
    const bars = editors.map((editor) => [takeBar(editor), takeBar(editor)]);
    const blocks = Object.fromEntries(
      editors.map(({ children }, index) => [`b${index}`, withText({ '@type': 'slate' }, children)]),
    );
    this.draft = new Draft({ blocks, blocks_layout: { items: Object.keys(blocks) } });
    const index = bars.findIndex(([anchor]) => anchor !== undefined);
    const [anchor = 0, focus = anchor] = bars[index] ?? [];
    this.draft.focus(`b${index}`, { anchor, focus });
  }

  get session(): TextSession {
    const { draft } = this;
    const block = draft.state.selection.blocks[0] ?? '';
    const value = draft.block(block)?.value;
    if (this.open?.block !== block || !this.open.shows(value)) {
      this.open = new TextSession(draft, block, value, this.isRow);
      for (const feature of textFeatures) feature.extend?.(this.open);
    }
    const { editor } = this.open;
    const caret = draft.takeFocusRequest(block) ?? (editor.selection ? undefined : 'end');
    if (caret) Transforms.select(editor, toRange(editor, caret));
    return this.open;
  }

  get blocks(): BlockData[] {
    return getBlocks(this.draft.state.page).map(([, data]) => data);
  }

  /** What is stored, block after block. */
  get markup(): string {
    return this.blocks.map(({ value }) => toMarkup(value as SlateNode[])).join('');
  }

  /** Characters, and named keys in braces: `ab{enter}{mod+b}c`. */
  type(keys: string): this {
    for (const [character, name] of keys.matchAll(/\{(.+?)\}|./gu)) {
      const { session } = this;
      if (name) this.press(session, name);
      else Editor.insertText(session.editor, character);
      session.sync();
      // Slate does this after each event.
      session.editor.operations = [];
    }
    return this;
  }

  private press(session: TextSession, name: string): void {
    if (name === 'mod+z') return this.draft.undo();
    const handlers = textFeatures.flatMap(({ shortcuts }) => shortcuts?.[name] ?? []).reverse();
    if (handlers.some((handler) => handler(session))) return;
    this.passed.push(name);
    BROWSER_KEYS[name]?.(session.editor);
  }
}
