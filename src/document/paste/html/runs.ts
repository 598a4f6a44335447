import type { SlateElement, SlateNode } from '../../../registry/types/content';
import { isSlateElement } from '../../plaintext';
import { MARKS } from './format';
import type { Format } from './format';

/** Text of one format, or an image. */
export interface Run {
  text: string;
  format: Format;
  image?: SlateElement;
}

function withEdgesApart(text: string): string[] {
  return text
    .replace(/[ \t\n\r\f]+/g, ' ')
    .split(/(^ | $)/)
    .filter(Boolean);
}

/** Drops the spaces that a browser would not show. */
export function collapseSpaces(runs: Run[]): Run[] {
  const shown: Run[] = [];
  let space: Run | undefined;
  for (const run of runs) {
    const isExact = run.image || run.format.keepsSpaces;
    for (const text of isExact ? [run.text] : withEdgesApart(run.text)) {
      if (!isExact && text === ' ') space ??= { ...run, text: ' ' };
      else {
        const startsLine = shown.at(-1)?.text.endsWith('\n') ?? true;
        if (space && !startsLine && !text.startsWith('\n')) shown.push(space);
        shown.push({ ...run, text });
        space = undefined;
      }
    }
  }
  while (shown.at(-1)?.text === '\n') shown.pop();
  const last = shown.at(-1);
  if (last?.text.endsWith('\n')) last.text = last.text.slice(0, -1);
  return shown;
}

/** Joins neighbouring leaves, and puts one on both sides of each element. */
export function tidyInlines(nodes: SlateNode[]): SlateNode[] {
  let leaf = { text: '' };
  const tidy: SlateNode[] = [leaf];
  for (const node of nodes) {
    if (isSlateElement(node)) tidy.push(node, (leaf = { text: '' }));
    else leaf.text += node.text;
  }
  return tidy;
}

const WRAPPERS = ['link', ...MARKS] as const;

export function runsToNodes(runs: Run[], level = 0): SlateNode[] {
  const type = WRAPPERS[level];
  if (!type) return tidyInlines(runs.map(({ text, image }) => image ?? { text }));
  const groups: Array<{ value: unknown; members: Run[] }> = [];
  for (const run of runs) {
    const value = run.format[type] || undefined;
    const last = groups.at(-1);
    if (last && last.value === value) last.members.push(run);
    else groups.push({ value, members: [run] });
  }
  return tidyInlines(
    groups.flatMap(({ value, members }) => {
      const children = runsToNodes(members, level + 1);
      return value ? [{ type, ...(type === 'link' && { data: value }), children }] : children;
    }),
  );
}
