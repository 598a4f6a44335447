import { Children, Fragment, isValidElement } from 'react';
import type { ReactNode } from 'react';
import type { Attributes, HeadTag } from './headTags';
import { useHead } from './useHead';

type Props = Record<string, unknown> & { children?: ReactNode };

export interface HelmetProps {
  title?: string;
  meta?: Props[];
  link?: Props[];
  script?: Props[];
  style?: Props[];
  htmlAttributes?: Props;
  bodyAttributes?: Props;
  children?: ReactNode;
}

const HTML_NAMES: Record<string, string> = { className: 'class', httpEquiv: 'http-equiv' };

function tagOf(tag: string, { children, innerHTML, cssText, ...props }: Props = {}): HeadTag {
  const attributes: Attributes = {};
  for (const [name, value] of Object.entries(props)) {
    if (value == null || value === false || typeof value === 'function') continue;
    attributes[HTML_NAMES[name] ?? name.toLowerCase()] = value === true ? '' : String(value);
  }
  return {
    tag,
    attributes,
    text: String(innerHTML ?? cssText ?? Children.toArray(children).join('')),
  };
}

function tagsIn(children: ReactNode): HeadTag[] {
  return Children.toArray(children).flatMap((child) => {
    if (!isValidElement<Props>(child)) return [];
    if (child.type === Fragment) return tagsIn(child.props.children);
    return typeof child.type === 'string' ? tagOf(child.type, child.props) : [];
  });
}

/** Tags for the document's head, given as props or as children, as with react-helmet. */
export function Helmet(props: HelmetProps): null {
  const all = [
    { tag: 'title', attributes: {}, text: props.title },
    tagOf('html', props.htmlAttributes),
    tagOf('body', props.bodyAttributes),
    ...(['meta', 'link', 'script', 'style'] as const).flatMap(
      (tag) => props[tag]?.map((one) => tagOf(tag, one)) ?? [],
    ),
    ...tagsIn(props.children),
  ];
  const last = (name: string): HeadTag | undefined => all.findLast(({ tag }) => tag === name);
  useHead({
    title: last('title')?.text,
    html: last('html')?.attributes,
    body: last('body')?.attributes,
    tags: all.filter(({ tag }) => !['title', 'html', 'body'].includes(tag)),
  });
  return null;
}
