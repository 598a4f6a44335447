import type { Configuration } from 'webpack';
import { shadowPlugin } from '../shadowing/shadowPlugin';
import type { Site } from '../site';
import { browserConfig } from '../webpack/browser';
import { byteOrderMarkPlugin } from '../webpack/byteOrderMarkPlugin';
import { compatPlugin } from '../webpack/compatPlugin';
import { hostPackagesPlugin, resolveOptions } from '../webpack/resolve';
import { cannotBeShadowed, rules } from '../webpack/rules';
import { serverConfig } from '../webpack/server';
import { themePlugin } from '../webpack/themePlugin';

/**
 * Keeps Razzle's entries, targets, modes and output layout. Its loaders, minifiers and plugins
 * are replaced: they cannot parse current libraries, and would fix PORT and HOST at build time.
 */
export function adaptConfig(
  razzle: Configuration,
  site: Site,
  target: 'web' | 'node',
): Configuration {
  const isServer = target === 'node';
  const { library, libraryTarget, ...output } = razzle.output ?? {};
  // In development Razzle puts its own reloading clients before the entry.
  const entries = Object.entries(razzle.entry ?? {}).map(([name, files]) => [
    name,
    [files].flat().slice(-1),
  ]);
  const shared: Configuration = {
    name: isServer ? 'server' : 'browser',
    mode: razzle.mode,
    context: razzle.context,
    devtool: razzle.devtool,
    target: [target, 'es2022'],
    entry: Object.fromEntries(entries),
    node: razzle.node,
    output: {
      ...output,
      uniqueName: 'quoin',
      assetModuleFilename: 'static/media/[name].[contenthash:8][ext]',
    },
    resolve: resolveOptions(site, isServer),
    module: {
      ...razzle.module,
      rules: rules(site, isServer),
      unsafeCache: site.development && cannotBeShadowed(site),
    },
    plugins: [
      byteOrderMarkPlugin(),
      themePlugin(),
      shadowPlugin(site),
      hostPackagesPlugin(),
      compatPlugin(),
    ],
    performance: false,
    infrastructureLogging: { level: 'warn' },
  };
  return isServer ? serverConfig(shared, site) : browserConfig(shared, site);
}
