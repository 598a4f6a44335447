import { Editor, Range, Transforms } from 'slate';
import type { NodeEntry } from 'slate';
import { isRecord } from '../../../document/guards';
import type { SlateElement } from '../../../registry/types/content';
import { linkFromText } from '../../../widgets/browser/links';
import { isLink } from '../model/nodeTypes';
import { offsetOf, toRange, toTextSelection } from '../model/offsets';

export interface LinkSettings {
  address: string;
  newTab?: boolean;
}

/** The link that holds the whole selection. A caret at its edge counts. */
export function linkAtSelection(editor: Editor): NodeEntry<SlateElement> | undefined {
  if (!editor.selection) return undefined;
  const offsets = (range: Range): number[] =>
    Range.edges(range).map((point) => offsetOf(editor.children, point));
  const [from = 0, to = 0] = offsets(editor.selection);
  return [...Editor.nodes(editor, { at: [], match: isLink })].find(([, path]) => {
    const [start = 0, end = 0] = offsets(Editor.range(editor, path));
    return start <= from && to <= end;
  });
}

function keepingSelection(editor: Editor, change: () => void): void {
  const selection = editor.selection && toTextSelection(editor, editor.selection);
  change();
  if (selection) Transforms.select(editor, toRange(editor, selection));
}

export function removeLink(editor: Editor): void {
  const at = linkAtSelection(editor)?.[1];
  keepingSelection(editor, () => Transforms.unwrapNodes(editor, { at, match: isLink }));
}

/** Links a range, or changes the selected link. Anything but a safe address changes nothing. */
export function setLink(editor: Editor, { address, newTab }: LinkSettings, range?: Range): void {
  const url = linkFromText(address)?.['@id'];
  const [link, path] = (!range && linkAtSelection(editor)) || [];
  const at = range ?? editor.selection;
  if (!url || !at) return;
  const { target: _target, link: _older, ...kept } = isRecord(link?.data) ? link.data : {};
  const data = { ...kept, url, ...(newTab && { target: '_blank' }) };
  if (path) return Transforms.setNodes(editor, { type: 'link', data, url: null }, { at: path });
  if (Range.isCollapsed(at)) return;
  const text = toTextSelection(editor, at);
  keepingSelection(editor, () => {
    Transforms.unwrapNodes(editor, { at, match: isLink });
    const element = { type: 'link', data, children: [] };
    Transforms.wrapNodes(editor, element, { at: toRange(editor, text), split: true });
  });
}
