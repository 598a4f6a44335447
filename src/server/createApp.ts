import path from 'node:path';
import compression from 'compression';
import express from 'express';
import type { ErrorRequestHandler, Express, RequestHandler } from 'express';
import type { Logger } from 'pino';
import type { Backend } from '../backend/protocol';
import { allRoutes } from '../config/routes';
import { config } from '../registry/config';
import { addressGuard } from './addressGuard';
import { apiProxy } from './proxy/apiProxy';
import { assetFinder } from './render/assets';
import { pageHandler } from './render/pageHandler';
import type { ServerSettings } from './settings';
import { staticFiles } from './staticFiles';
import { tracePageLoaders } from './trace/traceLoaders';
import { traceIncoming } from './trace/traceRequests';
import { offerBackend } from './upstream/readerFetch';
import { beginVisit } from './visit';

interface Options {
  settings: ServerSettings;
  backend: Backend;
  buildDir: string;
  logger: Logger;
}

const safetyHeaders: RequestHandler = (_request, response, next) => {
  response.setHeader('x-content-type-options', 'nosniff');
  response.setHeader('x-frame-options', 'SAMEORIGIN');
  next();
};

export function createApp({ settings, backend, buildDir, logger }: Options): Express {
  const lastResort: ErrorRequestHandler = (err, request, response, _next) => {
    logger.error({ err, url: request.url }, 'A request failed');
    if (response.headersSent) response.destroy();
    else response.status(500).type('text').send('The server could not answer this request.');
  };
  const findAssets = assetFinder(path.join(buildDir, 'loadable-stats.json'));
  const routes = allRoutes();
  tracePageLoaders(config, routes);
  return express()
    .disable('x-powered-by')
    .set('trust proxy', settings.trustProxy ? 1 : false)
    .use(
      ...traceIncoming(),
      safetyHeaders,
      addressGuard,
      // A compressed reply has other byte positions than the ones that were asked for.
      compression({
        filter: (request, response) =>
          !request.headers.range && compression.filter(request, response),
      }),
      staticFiles(path.join(buildDir, 'public')),
      beginVisit(settings.publicUrl),
      offerBackend(backend),
      ...config.settings.expressMiddleware,
      apiProxy(backend),
      pageHandler({ backend, routes, findAssets, logger }),
    )
    .use(lastResort);
}
