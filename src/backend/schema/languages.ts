import type { FieldSchema } from '../../registry/types/schema';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const REGIONAL = ['de-at', 'de-ch', 'en-gb', 'en-us', 'es-mx', 'fr-ca', 'pt-br', 'zh-cn', 'zh-tw'];
const english = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

export function isLanguageField(field: FieldSchema): boolean {
  return !!field.vocabulary?.['@id'].endsWith('ContentLanguages');
}

/** Plone's spelling, which is lower case: `de`, `pt-br`. */
export function isLanguage(code: unknown): boolean {
  const language = typeof code === 'string' && /^([a-z]{2,3})(-[a-z]{2})?$/.exec(code)?.[1];
  return !!language && english.of(language) !== undefined;
}

/** A language's name in that language. */
export function languageTitle(code: string): string {
  if (!isLanguage(code)) return code;
  const name = new Intl.DisplayNames([code, 'en'], { type: 'language' }).of(code) ?? code;
  return name.replace(/^[\p{sc=Latin}\p{sc=Cyrillic}]/u, (first) => first.toUpperCase());
}

/** Without withdrawn codes, such as `iw` for `he`. */
export function allLanguages(): string[] {
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  const current = codes.filter(
    (code) => isLanguage(code) && new Intl.Locale(code).language === code,
  );
  return [...current, ...REGIONAL].sort();
}
