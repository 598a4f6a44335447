import path from 'node:path';
import webpack from 'webpack';
import type { Configuration, ExternalItemFunctionData } from 'webpack';
import { inNodeModules } from '../addons/locate';
import { isFile, isInside, quoinRoot } from '../files';
import type { Site } from '../site';
import { constants } from './constants';
import { hostPackages } from './resolve';

const serverFolders = ['src/server', 'src/backend'].map((folder) => path.join(quoinRoot, folder));
const packageName = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/;

/**
 * Whatever renders is bundled, so that there is one React, in its production form. Native packages
 * and the libraries of the server and backend are loaded from node_modules at run time.
 */
function externalFor(
  site: Site,
  { request = '', context = '' }: ExternalItemFunctionData,
): string | undefined {
  const name = packageName.exec(request)?.[0];
  if (!name || hostPackages.test(request) || site.addons.some((addon) => addon.name === name))
    return undefined;
  const folder = inNodeModules(context, name);
  if (!folder) return undefined;
  const isNative =
    ['sharp', 'libsql', 'pg'].includes(name) || isFile(path.join(folder, 'binding.gyp'));
  if (!isNative && !serverFolders.some((server) => isInside(server, context))) return undefined;
  const visibleFromBuild = inNodeModules(site.root, name) === folder;
  return `commonjs ${visibleFromBuild ? request : require.resolve(request, { paths: [context] })}`;
}

export function serverConfig(shared: Configuration, site: Site): Configuration {
  return {
    ...shared,
    externals: [async (data: ExternalItemFunctionData) => externalFor(site, data)],
    plugins: [
      ...(shared.plugins ?? []),
      new webpack.DefinePlugin(constants(site, true)),
      // Loadable components render synchronously on the server, so their code has to be at hand.
      new webpack.optimize.LimitChunkCountPlugin({ maxChunks: 1 }),
      // For the packages that are not bundled.
      new webpack.BannerPlugin({ raw: true, banner: `process.env.NODE_ENV ??= '${shared.mode}';` }),
    ],
    optimization: { emitOnErrors: false, minimize: false, splitChunks: false },
  };
}
