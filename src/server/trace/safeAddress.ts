const HIDDEN = '…';
const PLAIN_PARAMETER = /^(expand(\.[\w.]+)?|b_start|b_size|sort_on|sort_order|path\.depth)$/;
const PRECEDES_SECRET = /pass(word|wd)|token|secret/i;

function looksRandom(segment: string): boolean {
  const isMixed = /[A-Z]/.test(segment) && /[a-z]/.test(segment);
  return (segment.length >= 16 && isMixed) || /[\da-f-]{20}|[\da-z]{24}/i.test(segment);
}

function safePath(path: string): string {
  const segments = path.split('/');
  const named = segments.findIndex((segment) => PRECEDES_SECRET.test(segment));
  const isSecret = (segment: string, index: number): boolean =>
    (named >= 0 && index > named) || looksRandom(segment) || /[=;]/.test(segment);
  return segments.map((segment, index) => (isSecret(segment, index) ? HIDDEN : segment)).join('/');
}

function safeParameter(pair: string): string {
  const [name = '', value] = pair.split('=');
  if (value === undefined) return HIDDEN;
  return `${safePath(name)}=${PLAIN_PARAMETER.test(name) ? value : HIDDEN}`;
}

/** An address for a log: without anything that could be a token, a password or a search. */
export function safeAddress(address: string): string {
  // Another service may keep its key anywhere after the host.
  if (!address.startsWith('/'))
    return URL.canParse(address) ? `${new URL(address).origin}/${HIDDEN}` : HIDDEN;
  const [path = '', query] = address.split('?');
  return safePath(path) + (query ? `?${query.split('&').map(safeParameter).join('&')}` : '');
}
