import webpack from 'webpack';
import type { WebpackPluginFunction } from 'webpack';
import { locate, sourceOf } from '../compat/locate';
import { shown } from '../files';

const name = 'quoin-compat';

/** Points Volto's module names at src/compat. What has no counterpart stays, and fails the build. */
export function compatPlugin(): WebpackPluginFunction {
  return (compiler) => {
    compiler.hooks.thisCompilation.tap(name, (compilation, { normalModuleFactory }) => {
      normalModuleFactory.hooks.beforeResolve.tap(name, (data) => {
        // Below rc-time-picker, a package tries this name before the one that it depends on.
        if (data.request === 'indexof' && data.context.endsWith('component-classes'))
          data.request = 'component-indexof';
        const [request = '', query = ''] = data.request.split(/(?=\?)/);
        const location = locate(request, data.context);
        if (!location) return;
        const warn = (message: string): void => {
          const issuer = shown(data.contextInfo.issuer);
          compilation.warnings.push(new webpack.WebpackError(`${issuer}: ${message}`));
        };
        if (location.warning) warn(location.warning);
        // webpack checks the names of static imports only.
        const isLazyComponent =
          location.barrel === '@plone/volto/components' &&
          request !== location.barrel &&
          data.dependencies[0]?.type === 'import()';
        if (isLazyComponent && !location.aliases?.default)
          warn(`Quoin lacks the default export of "${request}".`);
        data.request = location.aliases
          ? `data:text/javascript,${sourceOf(location, location.barrel)}`
          : location.file + query;
      });
    });
  };
}
