const LAST_PAGE = 100_000;

/** The page that a query string such as `?page=2` asks for. Nonsense is page 1. */
export function pageIn(search: string, parameter: string): number {
  const text = new URLSearchParams(search).get(parameter) ?? '';
  return /^\d+$/.test(text) ? Math.min(Number(text), LAST_PAGE) || 1 : 1;
}

/** The address of another page, with all other parameters kept. Page 1 has no parameter. */
export function pageHref(
  { pathname, search }: { pathname: string; search: string },
  parameter: string,
  page: number,
): string {
  const parameters = new URLSearchParams(search);
  if (page > 1) parameters.set(parameter, String(page));
  else parameters.delete(parameter);
  const query = parameters.toString();
  // The router has decoded the path.
  const path = pathname.replace(/%(?![\da-f]{2})|[?#]/gi, encodeURIComponent);
  return query ? `${path}?${query}` : path;
}
