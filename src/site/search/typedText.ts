/** The longest text that is searched for. Search fields take no more. */
export const MAX_TEXT_LENGTH = 200;

const OPERATOR = /^(and|or|not)$/i;

/** Plone reads brackets, quotes, `-`, `?` and `*` as query syntax, so only the words go on. */
export function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}_]*/gu) ?? [];
}

/** For `@search`. With a star, `and`, `or` and `not` are not operators either. */
export function asPrefixes(text: string): string {
  return wordsOf(text)
    .map((word) => `${word}*`)
    .join(' ');
}

/** For `@querystring-search`, where Plone drops stars and adds one of its own at the end. */
export function asWords(text: string): string {
  return wordsOf(text)
    .map((word) => (OPERATOR.test(word) ? `"${word}"` : word))
    .join(' ');
}

export function textIn(value: unknown): string {
  if (typeof value !== 'string') return '';
  // By code points, as half a character cannot be put in an address.
  return [...value.trim()].slice(0, MAX_TEXT_LENGTH).join('').trim();
}
