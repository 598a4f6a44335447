import type { SlateElement } from '../../registry/types/content';
import { HtmlReader } from './html/HtmlReader';
import { parseHtml } from './html/parseHtml';

/**
 * Any HTML as stored Slate nodes, `img` and `table` among them. Empty if it shows nothing.
 * Throws `PasteRefused` past a limit.
 */
export function htmlToSlate(html: string): SlateElement[] {
  return new HtmlReader().read(parseHtml(html));
}
