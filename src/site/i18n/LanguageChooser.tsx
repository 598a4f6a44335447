import type { ReactElement } from 'react';
import { defineMessage, useIntl } from 'react-intl';
import { useStore } from 'react-redux';
import { toLanguageTag } from '../../document/language';
import { updatePage } from '../../reducers/page';
import { config } from '../../registry/config';
import type { AppStore } from '../../registry/types/requests';
import { LANGUAGE_COOKIE } from './chooseLanguage';
import { updateLanguage } from './updateLanguage';

const label = defineMessage({ id: 'Interface language', defaultMessage: 'Interface language' });
const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;
const ownNames = new Map<string, string>();

function ownName(tag: string): string {
  const name = ownNames.get(tag) ?? new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;
  ownNames.set(tag, name);
  return name;
}

export function LanguageChooser(): ReactElement | null {
  const intl = useIntl();
  const store = useStore() as AppStore;
  const { supportedLanguages } = config.settings;
  if (supportedLanguages.length < 2) return null;

  function choose(chosen: string): void {
    document.cookie = `${LANGUAGE_COOKIE}=${chosen}; path=/; max-age=${YEAR_IN_SECONDS}; samesite=lax`;
    const { languageWishes } = store.getState().page;
    store.dispatch(updatePage({ languageWishes: { ...languageWishes, chosen } }));
    updateLanguage(store).catch(() => window.location.reload());
  }

  return (
    <select
      className="q-language"
      aria-label={intl.formatMessage(label)}
      value={intl.locale}
      onChange={(event) => choose(event.target.value)}
    >
      {supportedLanguages
        .flatMap((code) => toLanguageTag(code) ?? [])
        .map((tag) => (
          // Browsers and Node can spell a language's name differently.
          <option key={tag} value={tag} lang={tag} suppressHydrationWarning>
            {ownName(tag)}
          </option>
        ))}
    </select>
  );
}
