export type Attributes = Record<string, string | undefined>;

export interface HeadTag {
  tag: string;
  attributes: Attributes;
  /** The code inside a script or a style. */
  text?: string;
}

export interface HeadPart {
  title?: string;
  /** Follows the title. */
  siteTitle?: string;
  tags?: HeadTag[];
  html?: Attributes;
  body?: Attributes;
}

export type Head = Required<Omit<HeadPart, 'siteTitle'>>;

/** Marks the tags that the browser replaces on the next page. */
export const HEAD_MARK = 'data-head';

function identityOf({ tag, attributes, text }: HeadTag): string {
  const { name, property, rel } = attributes;
  if (tag === 'meta' && (name ?? property)) return `meta ${name ?? property}`;
  return rel === 'canonical' ? rel : JSON.stringify([tag, attributes, text]);
}

function mergeAttributes(all: Array<Attributes | undefined>): Attributes {
  const classes = all.flatMap((attributes) => attributes?.class || []).join(' ');
  return Object.assign({}, ...all, { class: classes || undefined });
}

/** Later parts win, except that classes add up. */
export function mergeHead(parts: HeadPart[]): Head {
  const own = parts.findLast((part) => part.title)?.title;
  const siteTitle = parts.findLast((part) => part.siteTitle)?.siteTitle;
  const tags = parts.flatMap((part) => part.tags ?? []);
  return {
    title: [...new Set([own, siteTitle])].filter(Boolean).join(' · '),
    tags: [...new Map(tags.map((tag) => [identityOf(tag), tag])).values()],
    html: mergeAttributes(parts.map((part) => part.html)),
    body: mergeAttributes(parts.map((part) => part.body)),
  };
}
