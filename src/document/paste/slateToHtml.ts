import type { SlateElement, SlateNode } from '../../registry/types/content';
import { isSlateElement } from '../plaintext';
import { slateLinkTarget } from '../slateLinks';
import { isSafeUrl } from '../urls';
import { isEmbeddedImage } from './addresses';

const TAGS = new Set(
  `p h1 h2 h3 h4 h5 h6 blockquote div ul ol li strong em u del sub sup code b i s
  table thead tbody tfoot tr th td`.split(/\s+/),
);

function escapeHtml(text: unknown): string {
  const names: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };
  return String(text ?? '').replace(/[&<>"]/g, (sign) => `&${names[sign]};`);
}

function elementToHtml(element: SlateElement, address: (url: string) => string): string {
  const { type, children } = element;
  const inner = slateToHtml(children, address);
  if (type === 'callout') return `<p class="callout">${inner}</p>`;
  if (type === 'img') {
    const url = String(element.url ?? '');
    const src = url && (isSafeUrl(url) || isEmbeddedImage(url)) ? address(url) : '';
    return `<img src="${escapeHtml(src)}" alt="${escapeHtml(element.alt)}">`;
  }
  if (type === 'link' || type === 'a') {
    const { url, newTab } = slateLinkTarget(element);
    if (!url || !isSafeUrl(url)) return inner;
    return `<a href="${escapeHtml(address(url))}"${newTab ? ' target="_blank"' : ''}>${inner}</a>`;
  }
  const tag = TAGS.has(type) ? type : 'p';
  return `<${tag}>${inner}</${tag}>`;
}

/** Stored Slate nodes as HTML that holds no script. `address` rewrites links and image sources. */
export function slateToHtml(nodes: SlateNode[], address = (url: string): string => url): string {
  const parts: string[] = [];
  for (const node of nodes) {
    const html = isSlateElement(node)
      ? elementToHtml(node, address)
      : escapeHtml(node?.text).replaceAll('\n', '<br>');
    // A list that is stored beside the items belongs, in HTML, inside the item before it.
    const isSublist = /^<[ou]l>/.test(html) && parts.at(-1)?.endsWith('</li>');
    parts.push(isSublist ? `${parts.pop()?.slice(0, -'</li>'.length)}${html}</li>` : html);
  }
  return parts.join('');
}
