import type { RequestHandler } from 'express';
import { createMemoryHistory } from 'history';
import type { Logger } from 'pino';
import type { Backend } from '../../backend/protocol';
import { isAbsoluteUrl } from '../../document/urls';
import type { RouteDefinition } from '../../registry/types/routes';
import { catalogueChunk } from '../../site/i18n/catalogues';
import { loadPage } from '../../site/routing/loadPage';
import { tokenWasRefused } from '../../site/routing/tokenWasRefused';
import { sessionCookie } from '../session';
import { currentVisit } from '../visit';
import type { Visit } from '../visit';
import type { AssetTags } from './assets';
import { htmlDocument } from './htmlDocument';
import { renderApp } from './renderApp';
import { visitStore } from './visitStore';

interface Options {
  backend: Backend;
  routes: RouteDefinition[];
  findAssets: (chunkNames: string[]) => AssetTags;
  logger: Logger;
}

export function pageHandler({ backend, routes, findAssets, logger }: Options): RequestHandler {
  return async (request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.status(405).set('allow', 'GET, HEAD').type('text').send('Pages can only be read.');
      return;
    }
    const history = createMemoryHistory({ initialEntries: [request.url] });
    const { location } = history;
    const onFault = (err: unknown): void =>
      logger.error({ err, url: request.url }, 'A page failed');

    const respond = async (visit: Visit): Promise<void> => {
      const store = await visitStore(request, visit, backend);
      const { redirect, fault } = await loadPage({ store, routes, location });
      if (fault) onFault(fault);
      // For redirects too: a browser would keep one for good, even after the page has moved back.
      response.setHeader('cache-control', visit.token ? 'private, no-store' : 'no-cache');
      response.setHeader('vary', 'Cookie, Accept-Language');
      if (redirect)
        return response.redirect(
          301,
          isAbsoluteUrl(redirect) ? redirect : visit.baseUrl + redirect,
        );
      if (await tokenWasRefused(store)) {
        response.set('set-cookie', sessionCookie(undefined, visit.baseUrl.startsWith('https:')));
        return respond({ ...visit, token: undefined });
      }

      const app = renderApp({ store, history, routes }, onFault);
      const state = store.getState();
      const assets = findAssets([catalogueChunk(state.intl.locale), ...app.chunks]);
      response.statusCode = state.page.status;
      response.setHeader('content-type', 'text/html; charset=utf-8');
      if (state.page.status === 503) response.setHeader('retry-after', '5');
      response.end(htmlDocument(app, assets, state));
    };
    await respond(currentVisit());
  };
}
