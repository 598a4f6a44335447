import { linkAddress } from '../addresses';
import { attribute, styleOf } from './parseHtml';
import type { HtmlElement } from './parseHtml';

/** The first is written outermost. */
export const MARKS = ['strong', 'em', 'u', 'del', 'sub', 'sup', 'code'] as const;
type Mark = (typeof MARKS)[number];

/** What a piece of text inherits from the elements around it. */
export interface Format extends Partial<Record<Mark, boolean>> {
  link?: { url: string; target?: string };
  keepsSpaces?: boolean;
}

const TAGS: Record<Mark, string[]> = {
  strong: ['b', 'strong'],
  em: ['i', 'em', 'cite', 'dfn', 'var'],
  u: ['u', 'ins'],
  del: ['s', 'del', 'strike'],
  sub: ['sub'],
  sup: ['sup'],
  code: ['code', 'kbd', 'samp', 'tt', 'pre'],
};

export function formatInside(element: HtmlElement, outer: Format): Format {
  const { tagName } = element;
  const style = styleOf(element);
  const format = { ...outer };
  const mark = MARKS.find((name) => TAGS[name].includes(tagName));
  if (mark) format[mark] = true;

  // A style overrules its tag: Google Docs wraps everything in a <b> of normal weight.
  const weight = style.get('font-weight');
  if (weight && weight !== 'inherit') format.strong = /^bold/.test(weight) || Number(weight) >= 600;
  const slant = style.get('font-style');
  if (slant && slant !== 'inherit') format.em = /^(italic|oblique)/.test(slant);
  const lines = style.get('text-decoration-line') ?? style.get('text-decoration') ?? '';
  if (lines.includes('underline')) format.u = true;
  if (lines.includes('line-through')) format.del = true;
  const shift = style.get('vertical-align');
  if (mark === 'sub' || shift === 'sub') Object.assign(format, { sub: true, sup: false });
  if (mark === 'sup' || shift === 'super') Object.assign(format, { sub: false, sup: true });

  const spaces = style.get('white-space') ?? style.get('white-space-collapse');
  if (spaces) format.keepsSpaces = /^(pre|break-spaces)/.test(spaces);
  else if (tagName === 'pre' || tagName === 'textarea') format.keepsSpaces = true;

  const url = tagName === 'a' && linkAddress(attribute(element, 'href'));
  const opensTab = attribute(element, 'target') === '_blank';
  if (url) format.link = { url, ...(opensTab && { target: '_blank' }) };
  // Word processors spell out the underline that any link has.
  if (format.link && mark !== 'u') format.u = outer.u;
  return format;
}
