import { isSlateElement } from '../../../document/plaintext';
import { slateLinkTarget } from '../../../document/slateLinks';
import type { SlateElement, SlateNode } from '../../../registry/types/content';

/** Stored nodes from `<p>a <link /x>b</link></p>`. */
export function fromMarkup(markup: string): SlateNode[] {
  const root: SlateElement = { type: '', children: [] };
  const open = [root];
  for (const [text, closes, type, url] of markup.matchAll(/<(\/?)(\w+) ?([^>]*)>|[^<]+/g)) {
    const siblings = open.at(-1)?.children;
    if (!type) siblings?.push({ text });
    else if (closes) open.pop();
    else {
      const element = { type, ...(url && { data: { url } }), children: [] };
      siblings?.push(element);
      open.push(element);
    }
  }
  return root.children;
}

export function toMarkup(nodes: SlateNode[]): string {
  const write = (node: SlateNode): string => {
    if (!isSlateElement(node)) return node.text;
    const tag = [node.type, slateLinkTarget(node).url].filter(Boolean).join(' ');
    return `<${tag}>${toMarkup(node.children)}</${node.type}>`;
  };
  return nodes.map(write).join('');
}
