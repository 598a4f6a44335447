import type { List } from './lines';
import { isElement, styleOf, textIn } from './parseHtml';
import type { HtmlElement, HtmlNode } from './parseHtml';

// Word has no list elements. An item is a paragraph that names its list and level in a style,
// and spells out its bullet or number between two conditional comments.

const isComment = (node: HtmlNode, pattern: RegExp): boolean =>
  'data' in node && pattern.test(node.data);

function markerIn(element: HtmlElement): HtmlNode[] {
  const nodes = element.childNodes;
  if (styleOf(element).get('mso-list') === 'ignore') return [element];
  const start = nodes.findIndex((node) => isComment(node, /^\[if !supportLists/i));
  const end = nodes.findIndex((node, index) => index > start && isComment(node, /^\[endif/i));
  if (start >= 0 && end > start) return nodes.slice(start, end);
  return nodes.filter(isElement).flatMap(markerIn);
}

export interface WordItem {
  lists: List[];
  marker: HtmlNode[];
}

/** Gives a function that recognises the list items of one document. */
export function wordItemReader(): (element: HtmlElement) => WordItem | undefined {
  const known = new Map<string, List[]>();
  return (element) => {
    const [, name, level] =
      /^(l\d+) level([1-9])/.exec(styleOf(element).get('mso-list') ?? '') ?? [];
    // A numbered heading stays a heading, with its number as text.
    if (!name || element.tagName !== 'p') return undefined;
    const marker = markerIn(element);
    const sign = marker.map(textIn).join('').trim();
    const type = /^\(?(\d|\p{L}+[.)])/u.test(sign) ? 'ol' : 'ul';
    const depth = Number(level) - 1;
    const before = known.get(name) ?? [];
    const outer = before.slice(0, depth);
    const own = before[outer.length];
    const lists: List[] = [...outer, own?.type === type ? own : { type }];
    known.set(name, lists);
    return { lists, marker };
  };
}
