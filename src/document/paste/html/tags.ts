import { attribute, hasClass, styleOf } from './parseHtml';
import type { HtmlElement } from './parseHtml';

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

const UNSEEN = words('head script style template noscript noembed noframes title desc xml');

const BLOCKS = words(`address article aside blockquote caption center dd details dialog div dl dt
  fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav
  ol option p pre section summary table td th tr ul`);

/** True for what a browser does not show as text. */
export function isUnseen(element: HtmlElement): boolean {
  if (UNSEEN.has(element.tagName)) return true;
  return attribute(element, 'hidden') !== undefined || styleOf(element).get('display') === 'none';
}

export function startsLine({ tagName }: HtmlElement): boolean {
  return BLOCKS.has(tagName);
}

/** The kind of paragraph that an element makes of its text, if it makes any. */
export function lineTypeOf(element: HtmlElement): string | undefined {
  const { tagName } = element;
  if (/^h[1-4]$/.test(tagName) || tagName === 'blockquote') return tagName;
  if (/^h[56]$/.test(tagName)) return 'h4';
  if (hasClass(element, 'callout')) return 'callout';
  if (hasClass(element, 'MsoTitle')) return 'h1';
  return hasClass(element, 'MsoQuote') ? 'blockquote' : undefined;
}
