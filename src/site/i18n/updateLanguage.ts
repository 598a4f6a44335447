import { changeLocale } from '../../actions';
import { config } from '../../registry/config';
import type { AppStore } from '../../registry/types/requests';
import { loadMessages } from './catalogues';
import { chooseLanguage, languageOf } from './chooseLanguage';

/** Brings the interface's language in line with the reader's wishes and the content on show. */
export async function updateLanguage(store: AppStore): Promise<void> {
  const { page, content, site, intl } = store.getState();
  const locale = chooseLanguage({
    ...page.languageWishes,
    contentLanguage: languageOf(content.data),
    siteLanguage: site.data?.['plone.default_language'] ?? config.settings.defaultLanguage,
    multilingual: Boolean(site.data?.features?.multilingual),
    supported: config.settings.supportedLanguages,
  });
  if (locale !== intl.locale) {
    store.dispatch(changeLocale({ locale, messages: await loadMessages(locale) }));
  }
}
