const BY_UID = /(?:^|\/)resolve[uU]id\/([\w-]+)/;

/** Reads `../resolveuid/<UID><suffix>`, with any leading path. */
export function parseUidLink(url: string): { uid: string; suffix: string } | undefined {
  const match = BY_UID.exec(url.split(/[?#]/, 1)[0] ?? '');
  return match?.[1]
    ? { uid: match[1], suffix: url.slice(match.index + match[0].length) }
    : undefined;
}
