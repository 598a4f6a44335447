import type { Request } from 'express';
import Negotiator from 'negotiator';
import type { Backend } from '../../backend/protocol';
import { matchLanguage } from '../../document/language';
import { createAppStore } from '../../middleware/createAppStore';
import { initialPage } from '../../reducers/page';
import { config } from '../../registry/config';
import type { AppStore } from '../../registry/types/requests';
import { loadMessages } from '../../site/i18n/catalogues';
import { withoutSignature } from '../session';
import { serverTransport } from '../upstream/serverTransport';
import type { Visit } from '../visit';

const MAX_LANGUAGE_WISHES = 8;

/** A store for one request, which knows who asks and in which language. */
export async function visitStore(
  request: Request,
  visit: Visit,
  backend: Backend,
): Promise<AppStore> {
  const { supportedLanguages, defaultLanguage } = config.settings;
  const header = request.headers['accept-language'];
  const wishes = header ? new Negotiator(request).languages().slice(0, MAX_LANGUAGE_WISHES) : [];
  const chosen = matchLanguage([visit.chosenLanguage], supportedLanguages);
  const accepted = matchLanguage(wishes, supportedLanguages);
  const locale = chosen ?? accepted ?? matchLanguage([defaultLanguage], supportedLanguages) ?? 'en';
  return createAppStore({
    transport: serverTransport(backend, visit, chosen ?? header),
    initialState: {
      intl: { locale, messages: await loadMessages(locale) },
      page: { ...initialPage, languageWishes: { chosen, accepted: accepted ? [accepted] : [] } },
      userSession: {
        token: visit.token ? withoutSignature(visit.token) : null,
        login: { loading: false, loaded: false, error: null },
      },
    },
  });
}
