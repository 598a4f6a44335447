import { serialize } from 'parse5';
import { isElement, parseHtml } from '../../document/paste/html/parseHtml';

/** Markup in which each element is closed, and nothing is closed that it did not open. */
export function closeTags(html: string): string {
  const body = parseHtml(`<!doctype html><body>${html}`)
    .find(isElement)
    ?.childNodes.filter(isElement)
    .at(-1);
  return body ? serialize(body) : '';
}
