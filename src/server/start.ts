import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import pino from 'pino';
import type { Logger } from 'pino';
import loaders from 'quoin-generated/addons';
import backends from 'quoin-generated/backends';
import { createBackend } from '../backend/createBackend';
import type { Backend } from '../backend/protocol';
import { configure } from '../config/configure';
import { config } from '../registry/config';
import { createApp } from './createApp';
import { readSettings, SettingError } from './settings';
import type { ServerSettings } from './settings';
import { traceAddons } from './trace/traceLoaders';
import { traceBackend } from './trace/traceRequests';
import { ploneBackend } from './upstream/ploneBackend';
import { exposeBaseUrl } from './visit';

const SHUTDOWN_LIMIT_MS = 10_000;

async function openBackend(settings: ServerSettings, logger: Logger): Promise<Backend> {
  const { backendUrl } = settings;
  if (backendUrl) {
    return ploneBackend(backendUrl, ({ message }) =>
      logger.error(
        { backend: backendUrl.origin, reason: message },
        'The backend cannot be reached',
      ),
    );
  }
  const backend = await createBackend({ ...settings, logger }, backends);
  // Printed at once: if the port turns out to be taken, the next run no longer knows it.
  if (backend.generatedAdminPassword) {
    console.log(`Log in as admin with the password ${backend.generatedAdminPassword}`);
    console.log('It is shown this once, so keep it.');
  }
  return backend;
}

async function listening(server: Server, { host, port }: ServerSettings): Promise<string> {
  try {
    await once(server, 'listening');
  } catch (error) {
    const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const reason = taken ? 'another program has that port' : (error as Error).message;
    throw new SettingError(`Quoin cannot listen on ${host}:${port}: ${reason}. Set PORT or HOST.`);
  }
  const name = ['127.0.0.1', '0.0.0.0', '::'].includes(host) ? 'localhost' : host;
  return `http://${name.includes(':') ? `[${name}]` : name}:${(server.address() as AddressInfo).port}`;
}

function stopOnSignal(server: Server, backend: Backend): void {
  const stop = (): void => {
    server.close(() => void backend.close().finally(() => process.exit()));
    setInterval(() => server.closeIdleConnections(), 100).unref();
    setTimeout(() => server.closeAllConnections(), SHUTDOWN_LIMIT_MS).unref();
  };
  process.once('SIGTERM', stop).once('SIGINT', stop);
}

export async function start(buildDir: string): Promise<void> {
  const settings = readSettings(process.env);
  const logger = pino({ level: settings.logLevel });
  traceAddons(loaders);
  configure(settings.publicUrl ?? '');
  exposeBaseUrl(config.settings, settings.publicUrl);
  // One add-on's forgotten promise should not end every visitor's request.
  process.on('unhandledRejection', (err) => logger.error({ err }, 'A promise was left unhandled'));

  const backend = traceBackend(await openBackend(settings, logger));
  const server = createApp({ settings, backend, buildDir, logger }).listen(
    settings.port,
    settings.host,
  );
  const address = await listening(server, settings);
  stopOnSignal(server, backend);
  console.log(`Quoin is running at ${address}`);
}
