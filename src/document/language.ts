/** One spelling for `pt_BR`, `pt-br` and `pt-BR`: the last. Undefined if it is no language tag. */
export function toLanguageTag(code: string): string | undefined {
  // The usual case, several times a page, without the cost of Intl.
  if (/^[a-z]{2}$/.test(code)) return code;
  try {
    return Intl.getCanonicalLocales(code.trim().replace(/[_@]/g, '-'))[0];
  } catch {
    return undefined;
  }
}

/** The first wish that can be met: exactly, else by another region of the same language. */
export function matchLanguage(
  wishes: Array<string | null | undefined>,
  supported: string[],
): string | undefined {
  const primary = (tag: string): string | undefined => tag.split('-')[0];
  for (const wish of wishes) {
    const tag = wish && toLanguageTag(wish);
    if (!tag) continue;
    const tags = supported.flatMap((code) => toLanguageTag(code) ?? []);
    const found =
      tags.find((other) => other === tag) ??
      tags.find((other) => other === primary(tag)) ??
      tags.find((other) => primary(other) === primary(tag));
    if (found) return found;
  }
  return undefined;
}
