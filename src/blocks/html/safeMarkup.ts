import { sanitizeHtml } from '../../document/sanitizeHtml';

/** Stored HTML as it may be put into a page, whichever backend stored it. */
export function safeMarkup(html: unknown): string {
  const clean = typeof html === 'string' ? sanitizeHtml(html) : '';
  // In the server's page a stray tag would reach beyond the block. `innerHTML` confines it.
  if (__SERVER__) {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- keeps the parser out of the browser's chunk
    const { closeTags } = require('./closeTags') as typeof import('./closeTags');
    return sanitizeHtml(closeTags(clean));
  }
  return clean;
}
