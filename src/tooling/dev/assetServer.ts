import { once } from 'node:events';
import { createServer } from 'node:net';
import type { AddressInfo } from 'node:net';
import type { Compiler } from 'webpack';
import WebpackDevServer from 'webpack-dev-server';

export interface AssetAddress {
  host: string;
  port: number;
  /** Where the browser finds scripts and styles. */
  url: string;
}

export async function findAssetAddress(): Promise<AssetAddress> {
  const host = process.env.HOST || '127.0.0.1';
  const probe = createServer().listen(Number(process.env.PORT_DEV ?? 0), host);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host.replace(/.*:.*/, '[$&]');
  return { host, port, url: process.env.CLIENT_PUBLIC_PATH || `http://${name}:${port}/` };
}

/** Serves the browser's bundle from memory, and pushes changes to open pages. */
export async function startAssetServer(
  compiler: Compiler,
  { host, port, url }: AssetAddress,
): Promise<void> {
  const trusted = ['localhost', '127.0.0.1', '[::1]', new URL(url).hostname];
  const options: WebpackDevServer.Configuration = {
    host,
    port,
    hot: true,
    static: false,
    compress: false,
    setupExitSignals: false,
    allowedHosts: trusted,
    // Pages of other sites must not be able to read the source.
    headers: ({ headers: { origin = '' } }) =>
      URL.canParse(origin) && trusted.includes(new URL(origin).hostname)
        ? [
            { key: 'Access-Control-Allow-Origin', value: origin },
            { key: 'Vary', value: 'Origin' },
          ]
        : [],
    client: {
      logging: 'warn',
      overlay: { errors: true, warnings: false, runtimeErrors: false },
      webSocketURL: new URL('/ws', url.replace(/^http/, 'ws')).href,
    },
    devMiddleware: { stats: false },
  };
  await new WebpackDevServer(options, compiler).start();
}
