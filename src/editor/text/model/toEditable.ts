import { isRecord } from '../../../document/guards';
import type { SlateElement, SlateNode } from '../../../registry/types/content';
import { isInline, markKey, markOf, paragraph, TEXT_RUN } from './nodeTypes';

type Flags = Record<string, unknown>;

function wrapRuns(nodes: SlateNode[]): SlateNode[] {
  const blocks: SlateNode[] = [];
  let run: SlateElement | undefined;
  for (const node of nodes) {
    if (!isInline(node)) {
      blocks.push(node);
      run = undefined;
    } else if (run) run.children.push(node);
    else if (node.text !== '') blocks.push((run = { type: TEXT_RUN, children: [node] }));
  }
  return blocks;
}

function convert(nodes: unknown, flags: Flags): SlateNode[] {
  return (Array.isArray(nodes) ? nodes : []).filter(isRecord).flatMap((node): SlateNode[] => {
    if (!Array.isArray(node.children) && ('text' in node || !node.type)) {
      return [{ ...node, ...flags, text: String(node.text ?? '') }];
    }
    const { type, children, text: _text, ...attributes } = node;
    const mark = markOf(String(type));
    if (mark) {
      const value = Object.keys(attributes).length > 0 ? attributes : true;
      return convert(children, { ...flags, [markKey(mark)]: value });
    }
    const inner = convert(children, flags);
    const content = inner.every(isInline) ? inner : wrapRuns(inner);
    return [
      {
        ...attributes,
        type: typeof type === 'string' ? type : 'p',
        children: content.length > 0 ? content : [{ text: '' }],
      },
    ];
  });
}

/** A stored `value`, however malformed, as a tree that Slate can edit without losing text. */
export function toEditable(value: unknown): SlateNode[] {
  const nodes = wrapRuns(convert(value, {}));
  return nodes.length > 0 ? nodes : [paragraph()];
}
