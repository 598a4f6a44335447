import { matchLanguage, toLanguageTag } from '../../document/language';
import type { LanguageWishes } from '../../reducers/page';
import type { Content } from '../../registry/types/content';

export const LANGUAGE_COOKIE = 'I18N_LANGUAGE';

export function languageOf(content: Content | null | undefined): string | undefined {
  const language = content?.language;
  const code = typeof language === 'string' ? language : language?.token;
  return code ? toLanguageTag(code) : undefined;
}

interface Options extends LanguageWishes {
  contentLanguage?: string;
  siteLanguage: string;
  multilingual: boolean;
  supported: string[];
}

/** The language of the interface. The order is explained in docs/translations.md. */
export function chooseLanguage(options: Options): string {
  const { chosen, accepted, contentLanguage, siteLanguage, multilingual, supported } = options;
  const foreignContent =
    contentLanguage === toLanguageTag(siteLanguage) ? undefined : contentLanguage;
  const wishes = [multilingual ? contentLanguage : undefined, chosen, foreignContent];
  return matchLanguage([...wishes, ...accepted, siteLanguage], supported) ?? supported[0] ?? 'en';
}
