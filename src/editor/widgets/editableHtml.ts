import { htmlToSlate } from '../../document/paste/htmlToSlate';
import { slateToHtml } from '../../document/paste/slateToHtml';
import type { SlateNode } from '../../registry/types/content';

const SAME_AS: Record<string, string> = { b: 'strong', i: 'em', s: 'del', strike: 'del' };
const WITHOUT_MEANING = /^(br|div|p|span|.* (data-.*|rel))$/;
const OUT_OF_REACH = ['img', 'table'];

/** The tags that the HTML uses, and each one's attributes as "tag attribute". */
function markupOf(html: string): Set<string> {
  const template = document.createElement('template');
  template.innerHTML = html;
  return new Set(
    [...template.content.querySelectorAll('*')].flatMap((element) => {
      const tag = SAME_AS[element.localName] ?? element.localName;
      return [tag, ...element.getAttributeNames().map((name) => `${tag} ${name}`)];
    }),
  );
}

/** The HTML as the text editor's nodes. Nothing if an edit there would lose some of its markup. */
export function editableNodes(html: string): SlateNode[] | undefined {
  let nodes: SlateNode[];
  try {
    nodes = htmlToSlate(html);
  } catch {
    // Past the converter's limits. The source can still be edited.
    return undefined;
  }
  const kept = markupOf(slateToHtml(nodes));
  const survives = (markup: string): boolean =>
    WITHOUT_MEANING.test(markup) || (kept.has(markup) && !OUT_OF_REACH.includes(markup));
  return [...markupOf(html)].every(survives) ? nodes : undefined;
}
