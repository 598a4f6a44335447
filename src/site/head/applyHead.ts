import { HEAD_MARK } from './headTags';
import type { Attributes, Head } from './headTags';

function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, value);
  }
}

/** Leaves alone whatever other scripts have put on the element. */
function changeAttributes(element: Element, before: Attributes = {}, after: Attributes): void {
  const classes = (attributes: Attributes): string[] => attributes.class?.match(/\S+/g) ?? [];
  for (const name in before) if (name !== 'class' && !after[name]) element.removeAttribute(name);
  element.classList.remove(...classes(before));
  element.classList.add(...classes(after));
  setAttributes(element, { ...after, class: undefined });
}

/** A tag that is already there stays, so a script does not run again. */
export function applyHead(head: Head, before: Head | undefined): void {
  document.title = head.title;
  changeAttributes(document.documentElement, before?.html, head.html);
  changeAttributes(document.body, before?.body, head.body);
  const stale = new Set(document.head.querySelectorAll(`[${HEAD_MARK}]`));
  for (const { tag, attributes, text } of head.tags) {
    const element = document.createElement(tag);
    setAttributes(element, { ...attributes, [HEAD_MARK]: '' });
    element.textContent = text ?? '';
    const same = [...stale].find((other) => other.isEqualNode(element));
    if (same) stale.delete(same);
    else document.head.append(element);
  }
  stale.forEach((element) => element.remove());
}
