import { isRecord } from '../../../document/guards';
import { isSameValue } from '../../../document/operations/isSameValue';
import { isSlateElement } from '../../../document/plaintext';
import type { SlateLeaf, SlateNode } from '../../../registry/types/content';
import { isInline, markKey, markOf, MARKS, TEXT_RUN } from './nodeTypes';

function withoutMark(leaf: SlateNode, mark: string): SlateNode {
  const { [markKey(mark)]: _mark, ...rest } = leaf;
  return rest as SlateLeaf;
}

/** Other editors of this format expect a leaf on both sides of an inline element. */
function padInlines(nodes: SlateNode[]): SlateNode[] {
  const needsLeaves = (node?: SlateNode): boolean =>
    !!node && isSlateElement(node) && (isInline(node) || !!markOf(node.type));
  const isLeaf = (node?: SlateNode): boolean => !!node && !isSlateElement(node);
  return nodes.flatMap((node, index) => {
    if (!needsLeaves(node)) return [node];
    const before = isLeaf(nodes[index - 1]) ? [] : [{ text: '' }];
    return [...before, node, ...(index === nodes.length - 1 ? [{ text: '' }] : [])];
  });
}

function convert(nodes: SlateNode[]): SlateNode[] {
  const stored: SlateNode[] = [];
  for (let index = 0, node = nodes[0]; node; node = nodes[++index]) {
    const leaf = node;
    const mark = MARKS.find((name) => leaf[markKey(name)]);
    if (isSlateElement(node)) {
      const children = convert(node.children);
      stored.push(...(node.type === TEXT_RUN ? children : [{ ...node, children }]));
    } else if (!mark || node.text === '') {
      stored.push(MARKS.reduce(withoutMark, node));
    } else {
      const value = node[markKey(mark)];
      const start = index;
      while (isSameValue(nodes[index + 1]?.[markKey(mark)], value)) index++;
      const leaves = nodes.slice(start, index + 1).map((one) => withoutMark(one, mark));
      stored.push({ ...(isRecord(value) && value), type: mark, children: convert(leaves) });
    }
  }
  return padInlines(stored);
}

/** The editor's tree as a block's `value`: marks become inline elements again. */
export function toStored(nodes: SlateNode[]): SlateNode[] {
  return convert(nodes.map((node) => (node.type === TEXT_RUN ? { ...node, type: 'p' } : node)));
}
