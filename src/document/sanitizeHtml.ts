import {
  escapeAttrValue,
  FilterXSS,
  friendlyAttrValue,
  getDefaultWhiteList,
  safeAttrValue,
} from 'xss';
import { isSafeUrl } from './urls';

const ANYWHERE = ['class', 'dir', 'lang', 'role', 'style', 'title', 'aria-label', 'aria-hidden'];
const ADDRESSES = ['href', 'src', 'poster', 'cite', 'background'];
const INLINE_PICTURE = /^data:image\/(png|jpeg|gif|webp|avif);/;

const defaults = getDefaultWhiteList();
const allowed = {
  ...defaults,
  a: ['href', 'target', 'rel'],
  ol: ['start', 'reversed', 'type'],
  th: [...(defaults.th ?? []), 'scope'],
  iframe: ['src', 'width', 'height', 'allowfullscreen', 'frameborder', 'loading'],
  source: ['src', 'type'],
  q: ['cite'],
  time: ['datetime'],
};

function isAllowedAddress(tag: string, url: string): boolean {
  if (tag === 'iframe') return /^https?:\/\//i.test(url);
  return isSafeUrl(url) || (tag === 'img' && INLINE_PICTURE.test(url));
}

const filter = new FilterXSS({
  whiteList: Object.fromEntries(
    Object.entries(allowed).map(([tag, names = []]) => [tag, [...names, ...ANYWHERE]]),
  ),
  stripIgnoreTag: true,
  stripIgnoreTagBody: ['script', 'style'],
  // The library's own rule would drop relative links such as `resolveuid/…`.
  safeAttrValue(tag, name, value, css) {
    if (!ADDRESSES.includes(name)) return safeAttrValue(tag, name, value, css);
    const url = friendlyAttrValue(value);
    // With `&` escaped, the browser reads the very address that was checked.
    return isAllowedAddress(tag, url) ? escapeAttrValue(url.replace(/&(?!amp;)/g, '&amp;')) : '';
  },
});

/** Keeps only listed elements and attributes, none of which can run script on this origin. */
export function sanitizeHtml(html: string): string {
  return filter.process(html);
}
