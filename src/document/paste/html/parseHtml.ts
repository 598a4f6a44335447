import { defaultTreeAdapter, parse } from 'parse5';
import type { DefaultTreeAdapterMap } from 'parse5';
import { checkLimit } from '../limits';

export type HtmlNode = DefaultTreeAdapterMap['childNode'];
export type HtmlElement = DefaultTreeAdapterMap['element'];

/** Parses as a browser does, but runs and fetches nothing. */
export function parseHtml(html: string): HtmlNode[] {
  checkLimit('characters', html.replace(/;base64,[\w+/=]+/g, '').length);
  let depth = 0;
  // Checked while parsing, whose time grows with the square of the depth.
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPush: () => checkLimit('depth', ++depth),
    onItemPop: () => void depth--,
  };
  return parse(html.replace(/^\uFEFF/, ''), { treeAdapter }).childNodes;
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
