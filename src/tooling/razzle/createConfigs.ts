import { createRequire } from 'node:module';
import path from 'node:path';
import webpack from 'webpack';
import type { Configuration } from 'webpack';
import { quoinRoot } from '../files';
import type { Site } from '../site';
import { extendConfig } from './extendConfig';
import { loadExtensions } from './loadExtensions';
import { razzlePlugins } from './razzlePlugins';

// Razzle has no type declarations.
const load = createRequire(__filename);

function pathsOf(site: Site): Record<string, string> {
  return {
    ...load('razzle/config/paths'),
    appPath: site.root,
    appBuild: site.output,
    appBuildPublic: path.join(site.output, 'public'),
    appClientIndexJs: path.join(quoinRoot, 'src/client.tsx'),
    appServerIndexJs: path.join(quoinRoot, 'src/server/main.ts'),
    // Razzle would need TypeScript installed to read these, and refuses most values of `baseUrl`.
    appTsConfig: '',
    appJsConfig: '',
  };
}

export async function createConfigs(
  site: Site,
): Promise<Record<'browser' | 'server', Configuration>> {
  const razzle = load(path.join(quoinRoot, 'razzle.config.js'));
  const options = { ...load('razzle/config/defaultOptions'), ...razzle.options, site };
  const paths = pathsOf(site);
  const extensions = await loadExtensions(site);
  const plugins = await razzlePlugins(site, extensions);
  const extending = { site, extensions, plugins, paths, razzleOptions: options };
  const create = (target: 'web' | 'node'): Promise<Configuration> =>
    load('razzle/config/createConfigAsync')(
      target,
      site.development ? 'dev' : 'prod',
      { ...razzle, disableStartServer: true },
      webpack,
      false,
      paths,
      [],
      options,
    );
  return {
    browser: await extendConfig(await create('web'), 'web', extending),
    server: await extendConfig(await create('node'), 'node', extending),
  };
}
