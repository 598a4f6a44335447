import { isRecord } from '../../../document/guards';
import { InvalidValue } from '../InvalidValue';
import { sanitizeHtml } from '../../../document/sanitizeHtml';

interface RichText {
  data: string;
  'content-type': 'text/html';
  encoding: 'utf-8';
}

function htmlOfPlainText(text: string): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return `<p>${escaped.replace(/\r\n?|\n/g, '<br />')}</p>`;
}

/** Whatever was sent, clean HTML is stored. */
export function parseRichText(sent: unknown): RichText | null {
  const { data, 'content-type': type = 'text/html' } = isRecord(sent) ? sent : { data: sent };
  if (typeof data !== 'string' || (type !== 'text/html' && type !== 'text/plain')) {
    throw new InvalidValue('Rich text is a string, or has data of type text/html or text/plain.');
  }
  if (!data.trim()) return null;
  const html = type === 'text/html' ? sanitizeHtml(data) : htmlOfPlainText(data);
  return { data: html, 'content-type': 'text/html', encoding: 'utf-8' };
}
