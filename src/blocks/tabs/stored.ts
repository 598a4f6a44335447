import { isRecord } from '../../document/guards';

export const TABS = 'tabs';
// Not `tab`, which the published `tabs_block` stores.
export const PANEL = 'tabPanel';

/** The page that a tab shows in place of blocks of its own. */
export function linkOf(
  data?: Record<string, unknown>,
): { url: string; title?: unknown } | undefined {
  const link: unknown = Array.isArray(data?.href) ? data.href[0] : undefined;
  const url = isRecord(link) && link['@id'];
  return isRecord(link) && typeof url === 'string' ? { url, title: link.title } : undefined;
}
