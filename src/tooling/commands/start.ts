import path from 'node:path';
import webpack from 'webpack';
import type { Compiler, Configuration } from 'webpack';
import { findAssetAddress, startAssetServer } from '../dev/assetServer';
import { followBuilds } from '../dev/followBuilds';
import { ServerProcess } from '../dev/ServerProcess';
import { watchProject } from '../dev/watchProject';
import { traceCompiler } from '../inspect/traceCompiler';
import { loadProject } from '../project';
import { createConfigs } from '../razzle/createConfigs';
import { loadEnvironment } from '../razzle/environment';
import { prepareSite } from '../site';

function stopWhenAsked(server: ServerProcess): void {
  const stop = (): void => void server.stop().then(() => process.exit());
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
  // The shell of an npm script does not pass a signal on: it only dies.
  const parent = process.ppid;
  if (process.env.npm_lifecycle_event)
    setInterval(() => process.ppid !== parent && stop(), 500).unref();
}

export async function start(): Promise<void> {
  loadEnvironment('development');
  const site = prepareSite(loadProject(), `start-${process.env.PORT || 'default'}`, true);
  const server = new ServerProcess(path.join(site.output, 'server.js'));
  stopWhenAsked(server);
  console.log('Building for development…');

  const address = await findAssetAddress();
  const configs = await createConfigs(site);
  const compile = (config: Configuration): Compiler =>
    webpack({ ...config, output: { ...config.output, publicPath: address.url } });
  const compilers = { browser: compile(configs.browser), server: compile(configs.server) };
  Object.values(compilers).forEach(traceCompiler);
  followBuilds(site, compilers, server);
  compilers.server.watch({}, (error) => error && console.error(error));
  await startAssetServer(compilers.browser, address);
  watchProject(site);
}
