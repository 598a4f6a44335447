import { depthOf, linesOf, setLines } from '../model/lines';
import type { Line } from '../model/lines';
import type { TextHost } from '../TextHost';

/** The selected items with their sub-items, as indexes from and up to. */
function branchOf(lines: Line[]): [number, number] | undefined {
  const selected = lines.filter((line) => line.isSelected);
  const depth = Math.min(...selected.map(depthOf));
  if (selected.length === 0 || depth === 0) return undefined;
  const start = lines.findIndex((line) => line.isSelected);
  let end = start + selected.length;
  while (depthOf(lines[end]) > depth) end++;
  return [start, end];
}

/** False if there is no item above to go under. */
export function indent({ editor }: TextHost): boolean {
  const lines = linesOf(editor);
  const [start = 0, end = 0] = branchOf(lines) ?? [];
  const [above, first] = [lines[start - 1], lines[start]];
  if (!above || !first || depthOf(above) < depthOf(first)) return false;
  const level = first.wrappers.length;
  for (const line of lines.slice(start, end)) {
    const parents = above.wrappers.slice(0, Math.min(level, line.wrappers.length));
    const sublist = above.wrappers[parents.length] ?? {
      type: line.wrappers[parents.length - 1]?.type ?? 'ul',
      children: [],
    };
    line.wrappers = [...parents, sublist, ...line.wrappers.slice(level)];
  }
  setLines(editor, lines);
  return true;
}

/** Moves items out by a level. Those of the outermost list become paragraphs. */
export function outdent(host: TextHost): boolean {
  const lines = linesOf(host.editor);
  const branch = branchOf(lines);
  if (!branch) return false;
  const moved = lines.slice(...branch);
  const level = Math.min(...moved.map((line) => line.wrappers.length)) - 1;
  for (const line of moved) {
    line.wrappers = line.wrappers.filter((_, index) => index !== level);
    if (depthOf(line) === 0) line.node = { ...line.node, type: 'p' };
  }
  setLines(host.editor, lines);
  host.spread();
  return true;
}
