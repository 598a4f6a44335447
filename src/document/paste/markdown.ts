import MarkdownIt from 'markdown-it';
import type { SlateElement, SlateNode } from '../../registry/types/content';
import { isSlateElement } from '../plaintext';
import { slateLinkTarget } from '../slateLinks';
import { htmlToSlate } from './htmlToSlate';
import { PASTE_LIMITS } from './limits';

const SIGNS = [
  /^(#{1,6} +\S|```|> )/m,
  /^ {0,8}([-*+]|\d{1,3}[.)]) +\S.*\n+ {0,8}([-*+]|\d{1,3}[.)]) +\S/m,
  /^\|? ?:?-{3,}:? ?\|/m,
  /(^|\s)(\*\*|~~|`)[^\s*~`][^\n*~`]{0,200}\2/,
  /\[[^\n[\]]{0,200}\]\((https?:|mailto:|\/)/,
];

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** Languages of code, numbers of list items and character references. */
const NOTATION = /^```\w+$|\b\d{1,9}[.)](?!\S)|&#?\w+;/gm;

function wordsIn(node: SlateNode): string[] {
  if (!isSlateElement(node)) return wordsOf(node.text);
  const attached = [node.alt, slateLinkTarget(node).url].join(' ');
  return [...wordsOf(attached), ...node.children.flatMap(wordsIn)];
}

/** Undefined unless the text has clear signs of Markdown and all its words survive the reading. */
export function markdownToSlate(text: string): SlateElement[] | undefined {
  if (!SIGNS.some((sign) => sign.test(text))) return undefined;
  // The parser skips what lies deeper than `maxNesting`, so our own limit has to come first.
  const options = { breaks: true, maxNesting: PASTE_LIMITS.depth + 10 };
  const parser = new MarkdownIt(options);
  parser.normalizeLink = (url) => url;
  const html = parser.render(text);
  const nodes = htmlToSlate(html);
  // Markdown ignores surplus table cells, unused link definitions and more.
  const kept = new Set(nodes.flatMap(wordsIn));
  const written = wordsOf(text.replace(NOTATION, ' '));
  return written.every((word) => kept.has(word)) ? nodes : undefined;
}
