import type { SlateElement } from '../../../registry/types/content';
import { collapseSpaces, runsToNodes } from './runs';
import type { Run } from './runs';

/** Compared by identity: two lists of the same type stay two. */
export interface List {
  type: 'ul' | 'ol';
}

/** Where text stands: in which kind of paragraph, and in which lists, outermost first. */
export interface Setting {
  type: string;
  lists: List[];
  /** Lines with the same item are one list item. */
  item?: object;
}

export interface Line extends Setting {
  runs: Run[];
}

const BREAK: Run = { text: '\n', format: {} };

function shownLines(parts: Array<Line | SlateElement>): Array<Line | SlateElement> {
  const shown: Array<Line | SlateElement> = [];
  for (const part of parts) {
    if (!isLine(part)) shown.push(part);
    else if (part.runs.some(({ text, image }) => image || text.trim())) {
      const runs = collapseSpaces(part.runs);
      const last = shown.at(-1);
      if (last && isLine(last) && part.item && last.item === part.item) {
        for (const run of [BREAK, ...runs]) last.runs.push(run);
      } else shown.push({ ...part, runs });
    }
  }
  return shown;
}

export function isLine(part: Line | SlateElement): part is Line {
  return 'runs' in part;
}

/** Turns lines into paragraphs and nested lists. Finished elements pass through. */
export function assemble(parts: Array<Line | SlateElement>): SlateElement[] {
  const nodes: SlateElement[] = [];
  let open: Array<{ list: List; node: SlateElement }> = [];
  for (const part of shownLines(parts)) {
    if (!isLine(part) || part.lists.length === 0) {
      nodes.push(isLine(part) ? { type: part.type, children: runsToNodes(part.runs) } : part);
      open = [];
      continue;
    }
    const differs = open.findIndex(({ list }, depth) => list !== part.lists[depth]);
    if (differs >= 0) open = open.slice(0, differs);
    for (const list of part.lists.slice(open.length)) {
      const node = { type: list.type, children: [] };
      (open.at(-1)?.node.children ?? nodes).push(node);
      open.push({ list, node });
    }
    open.at(-1)?.node.children.push({ type: 'li', children: runsToNodes(part.runs) });
  }
  return nodes;
}
