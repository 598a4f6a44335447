import type { SlateElement } from '../../registry/types/content';
import { loneAddress } from './addresses';
import { tidyInlines } from './html/runs';
import { htmlToSlate } from './htmlToSlate';
import { checkLimit } from './limits';
import { markdownToSlate } from './markdown';
import { tabSeparatedToSlate } from './tabSeparated';

export interface Pasted {
  html?: string;
  text?: string;
  /** Take the text letter by letter, and ignore the HTML. */
  plain?: boolean;
}

function linesToSlate(text: string): SlateElement[] {
  const lines = text.includes('\n') ? text.split('\n').filter((line) => line.trim()) : [text];
  checkLimit('blocks', lines.length);
  return lines.filter(Boolean).map((line) => ({ type: 'p', children: [{ text: line }] }));
}

function addressToSlate(text: string): SlateElement[] | undefined {
  const url = loneAddress(text);
  if (!url) return undefined;
  const link = { type: 'link', data: { url }, children: [{ text: text.trim() }] };
  return [{ type: 'p', children: tidyInlines([link]) }];
}

/** What a clipboard holds, as stored Slate nodes. Throws `PasteRefused` past a limit. */
export function pastedToSlate({ html, text: raw = '', plain }: Pasted): SlateElement[] {
  const rich = html && !(plain && raw) ? htmlToSlate(html) : [];
  if (rich.length > 0) return rich;
  checkLimit('characters', raw.length);
  const text = raw.replace(/^\uFEFF/, '').replace(/\r\n?|[\u2028\u2029]/g, '\n');
  if (plain) return linesToSlate(text);
  return (
    addressToSlate(text) ?? tabSeparatedToSlate(text) ?? markdownToSlate(text) ?? linesToSlate(text)
  );
}
