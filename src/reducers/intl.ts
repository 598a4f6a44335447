import type { Locale } from '../actions/language';
import { CHANGE_LOCALE } from '../actions/types';
import { config } from '../registry/config';

export function intl(
  state: Locale | undefined,
  { type, locale, messages }: Locale & { type: string },
): Locale {
  if (type === CHANGE_LOCALE) return { locale, messages };
  return state ?? { locale: config.settings.defaultLanguage, messages: {} };
}
