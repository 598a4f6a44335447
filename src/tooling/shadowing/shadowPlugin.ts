import path from 'node:path';
import webpack from 'webpack';
import type { Compilation, ResolveData, WebpackPluginFunction } from 'webpack';
import { quoinRoot } from '../files';
import type { Site } from '../site';
import { reasonOf } from '../UserError';
import { ORIGINAL } from './facades';
import { listShadows, strayWarning } from './listShadows';
import { Redirects } from './Redirects';
import { watchedPaths } from './watchedPaths';

const name = 'quoin-shadows';

/** The plain request behind one for an original. Undefined for any other. */
function unwrapped(request: string): string | undefined {
  const volto = /^(@plone\/volto(?:-slate)?)-original(\/.*)$/.exec(request);
  if (volto) return `${volto[1]}${volto[2]}`;
  if (!request.startsWith(ORIGINAL)) return undefined;
  return request
    .slice(ORIGINAL.length)
    .replace(/^quoin-cms(?=\/)/, () => path.join(quoinRoot, 'src'));
}

function readShadows(site: Site, compilation: Compilation): Redirects {
  try {
    const { folders, missing, files } = watchedPaths(site);
    compilation.contextDependencies.addAll(folders);
    compilation.missingDependencies.addAll(missing);
    compilation.fileDependencies.addAll(files);
    const { shadows, strays } = listShadows(site);
    compilation.warnings.push(...strays.map((one) => new webpack.WebpackError(strayWarning(one))));
    return new Redirects(site, shadows);
  } catch (error) {
    compilation.errors.push(new webpack.WebpackError(reasonOf(error)));
    for (const { root } of [site, ...site.addons])
      compilation.fileDependencies.add(path.join(root, 'package.json'));
    return new Redirects(site, []);
  }
}

/** Leads imports to the files in `customizations/`, which it lists anew for each compilation. */
export function shadowPlugin(site: Site): WebpackPluginFunction {
  return (compiler) => {
    compiler.hooks.thisCompilation.tap(name, (compilation, { normalModuleFactory: { hooks } }) => {
      const redirects = readShadows(site, compilation);
      const settled = new WeakSet<ResolveData>();
      const reported = (find: () => string | undefined): string | undefined => {
        try {
          return find();
        } catch (error) {
          compilation.errors.push(new webpack.WebpackError(reasonOf(error)));
          return undefined;
        }
      };

      // Before Volto's names are mapped onto Quoin's.
      hooks.beforeResolve.tap({ name, stage: -10 }, (data) => {
        const issuer = data.contextInfo.issuer ?? '';
        const original = unwrapped(data.request);
        const request = original ?? data.request;
        // A request that names its loaders is for a file that has been chosen already.
        if (original || request.includes('!')) settled.add(data);
        data.context = redirects.contextFor(request, issuer) ?? data.context;
        data.request =
          reported(() => redirects.forName(request, issuer, Boolean(original))) ?? request;
      });

      hooks.afterResolve.tapPromise(name, async (data) => {
        const [file = '', query = ''] = (data.createData.resource ?? '').split(/(?=\?)/);
        const issuer = data.contextInfo.issuer ?? '';
        const shadow = !settled.has(data) && reported(() => redirects.forFile(file, issuer));
        if (shadow) {
          // Once more, because a shadow in another dialect needs other loaders.
          Object.assign(data, { request: shadow + query, createData: {} });
          await hooks.resolve.promise(data);
        }
        const { resource = '', settings } = data.createData;
        // So that an importer pays only for the names that it uses.
        if (settings && redirects.isFacade(resource)) settings.sideEffects = false;
      });
    });
  };
}
