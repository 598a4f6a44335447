import { HEAD_MARK } from '../../site/head/headTags';
import type { Attributes, HeadTag } from '../../site/head/headTags';
import { escapeHtml } from './escape';

const WITHOUT_CONTENT = ['meta', 'link', 'base'];

export function attributeMarkup(attributes: Attributes): string {
  return Object.entries(attributes)
    .filter(([name, value]) => value !== undefined && /^[\w:-]+$/.test(name))
    .map(([name, value = '']) => ` ${name}="${escapeHtml(value)}"`)
    .join('');
}

/** Scripts and styles have no character references, so each gets its own language's escape. */
function contentOf({ tag, text = '' }: HeadTag): string {
  if (tag === 'script') return text.replace(/<(?=\/script|!--)/gi, '\\u003c');
  return tag === 'style' ? text.replace(/<(?=\/style)/gi, '\\3c ') : escapeHtml(text);
}

export function tagMarkup(tag: HeadTag): string {
  const opening = `<${tag.tag}${attributeMarkup(tag.attributes)} ${HEAD_MARK}>`;
  return WITHOUT_CONTENT.includes(tag.tag) ? opening : `${opening}${contentOf(tag)}</${tag.tag}>`;
}
