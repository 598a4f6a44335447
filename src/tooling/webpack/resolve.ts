import path from 'node:path';
import webpack from 'webpack';
import type { ResolveOptions, WebpackPluginInstance } from 'webpack';
import { entryPoints } from '../entryPoints';
import { quoinRoot, sourceExtensions } from '../files';
import type { Site } from '../site';
import { lessAliases, themeAliases } from '../theme/aliases';
import { gatherScss } from '../theme/gatherScss';

/** A second copy of any of these would have a context or state of its own. */
export const hostPackages =
  /^(react(-dom|-intl|-redux|-router|-router-dom)?|redux|slate(-dom|-react)?|semantic-ui-react|@loadable\/(component|server))(\/|$)/;

export function hostPackagesPlugin(): WebpackPluginInstance {
  return new webpack.NormalModuleReplacementPlugin(hostPackages, (request) => {
    request.context = quoinRoot;
    // Some have one build for `import` and another for `require`.
    request.dependencyType = 'esm';
  });
}

export function resolveOptions(site: Site, isServer: boolean): ResolveOptions {
  const entryAliases = entryPoints().map(([name, file]) => [`${name}$`, file]);
  const addonAliases = site.addons.flatMap(({ name, main, root }) => [
    [`${name}$`, main],
    [name, [path.dirname(main), root]],
  ]);
  return {
    extensions: [...sourceExtensions, '.json'],
    mainFields: isServer ? ['module', 'main'] : ['browser', 'module', 'main'],
    // Add-ons use the host's packages without declaring them, wherever they lie.
    modules: [
      'node_modules',
      ...[site.root, quoinRoot].map((root) => path.join(root, 'node_modules')),
    ],
    byDependency: { less: { alias: lessAliases(site) } },
    alias: {
      ...themeAliases(site),
      ...gatherScss(site),
      ...Object.fromEntries([...entryAliases, ...addonAliases]),
      'quoin-generated': site.generated,
      '@root': path.join(site.root, 'src'),
      '@package': path.join(site.root, 'src'),
    },
  };
}
