import type { Editor } from 'slate';
import { depthOf, formatOf, linesOf, selectedLines, setLines } from '../model/lines';
import type { Line } from '../model/lines';
import { isList } from '../model/nodeTypes';
import type { TextHost } from '../TextHost';

function formatted(line: Line, type: string): Line {
  if (!isList({ type })) return { ...line, node: { ...line.node, type }, wrappers: [] };
  const outer = depthOf(line) > 0 ? line.wrappers.slice(0, -1) : [];
  const list = { ...(depthOf(line) > 0 && line.wrappers.at(-1)), type, children: [] };
  return { ...line, node: { ...line.node, type: 'li' }, wrappers: [...outer, list] };
}

export function hasFormat(editor: Editor, type: string): boolean {
  const lines = selectedLines(editor);
  return lines.length > 0 && lines.every((line) => formatOf(line) === type);
}

/** Gives the selected lines a type. From one kind of list to the other, their whole level changes. */
export function formatLines(host: TextHost, type: string): void {
  const lines = linesOf(host.editor);
  const selected = lines.filter((line) => line.isSelected);
  const lists = isList({ type })
    ? selected.flatMap((line) => line.wrappers.filter(isList).slice(-1))
    : [];
  const changed = lines.map((line) => {
    const wrappers = line.wrappers.map((one) => (lists.includes(one) ? { ...one, type } : one));
    return line.isSelected ? formatted({ ...line, wrappers }, type) : { ...line, wrappers };
  });
  setLines(host.editor, changed);
  host.spread();
}
