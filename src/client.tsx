import '../theme/index.css';
import { loadableReady } from '@loadable/component';
import { createBrowserHistory } from 'history';
import { hydrateRoot } from 'react-dom/client';
import { configure } from './config/configure';
import { allRoutes } from './config/routes';
import { browserTransport } from './middleware/browserTransport';
import { createAppStore } from './middleware/createAppStore';
import { App } from './site/App';
import { HANDOVER_ID, ROOT_ID } from './site/handover';
import type { Handover } from './site/handover';
import { loadMessages } from './site/i18n/catalogues';
// Last, so that a theme's rules follow those of Quoin and the add-ons.
import '../theme/semantic/globals.less';
import 'quoin-generated/theme';

async function takeOver(root: HTMLElement, { publicURL, locale, state }: Handover): Promise<void> {
  configure(publicURL);
  // Once the page's chunks have run, the catalogue among them is not fetched a second time.
  await loadableReady();
  const intl = { locale, messages: await loadMessages(locale) };
  const store = createAppStore({ transport: browserTransport, initialState: { ...state, intl } });
  hydrateRoot(root, <App store={store} history={createBrowserHistory()} routes={allRoutes()} />);
}

const root = document.getElementById(ROOT_ID);
const handover = document.getElementById(HANDOVER_ID)?.textContent;
if (root && handover) void takeOver(root, JSON.parse(handover) as Handover);
