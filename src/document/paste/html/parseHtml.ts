import { defaultTreeAdapter, parse } from 'parse5';
import type { DefaultTreeAdapterMap } from 'parse5';
import { checkLimit } from '../limits';

export type HtmlNode = DefaultTreeAdapterMap['childNode'];
export type HtmlElement = DefaultTreeAdapterMap['element'];

function putBack(nodes: HtmlNode[], embedded: Map<string, string>): void {
  const restored = (text: string): string =>
    text.replace(/;base64,\uE000\d+\uE000/g, (key) => {
      const data = embedded.get(key) ?? key;
      embedded.delete(key);
      return data;
    });
  for (const node of nodes) {
    if ('value' in node) node.value = restored(node.value);
    if ('data' in node) node.data = restored(node.data);
    if (!isElement(node)) continue;
    for (const one of node.attrs) one.value = restored(one.value);
    const template = node as Partial<DefaultTreeAdapterMap['template']>;
    putBack((template.content ?? node).childNodes, embedded);
  }
}

/** Parses as a browser does, but runs and fetches nothing. */
export function parseHtml(html: string): HtmlNode[] {
  // The parser reads letter by letter, which would take seconds for a photograph.
  const embedded = new Map<string, string>();
  const markup = html.replace(/^\uFEFF/, '').replace(/;base64,[\w+/=]+/g, (data) => {
    const key = `;base64,\uE000${embedded.size}\uE000`;
    embedded.set(key, data);
    return key;
  });
  checkLimit('characters', markup.length);
  let depth = 0;
  // Checked while parsing, whose time grows with the square of the depth.
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPush: () => checkLimit('depth', ++depth),
    onItemPop: () => void depth--,
  };
  const nodes = parse(markup, { treeAdapter }).childNodes;
  if (embedded.size > 0) putBack(nodes, embedded);
  return nodes;
}

export function isElement(node: HtmlNode): node is HtmlElement {
  return 'tagName' in node;
}

export function attribute(element: HtmlElement, name: string): string | undefined {
  return element.attrs.find((one) => one.name === name)?.value;
}

export function hasClass(element: HtmlElement, name: string): boolean {
  return (attribute(element, 'class') ?? '').split(/\s+/).includes(name);
}

export function textIn(node: HtmlNode): string {
  if (isElement(node)) return node.childNodes.map(textIn).join('');
  return 'value' in node ? node.value : '';
}

/** The `style` attribute, in lower case. */
export function styleOf(element: HtmlElement): Map<string, string> {
  const declarations = attribute(element, 'style')?.toLowerCase().split(';') ?? [];
  return new Map(
    declarations.map((declaration) => {
      const [name = '', value = ''] = declaration.split(/[:!]/);
      return [name.trim(), value.trim()];
    }),
  );
}
