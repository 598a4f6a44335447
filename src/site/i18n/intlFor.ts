import { createIntl, createIntlCache } from 'react-intl';
import type { IntlShape } from 'react-intl';

const formatters = createIntlCache();
const byCatalogue = new WeakMap<object, IntlShape>();

// An untranslated message falls back to its English text, which is no fault.
function reportError(error: { code: string }): void {
  if (error.code !== 'MISSING_TRANSLATION') console.error(error);
}

/** One formatter per catalogue. It holds nothing of a request, so all requests share it. */
export function intlFor(language: { locale: string; messages: Record<string, string> }): IntlShape {
  const { locale, messages } = language;
  const known = byCatalogue.get(messages);
  if (known?.locale === locale) return known;
  const intl = createIntl(
    { locale, messages, defaultLocale: 'en', onError: reportError },
    formatters,
  );
  byCatalogue.set(messages, intl);
  return intl;
}
