import type { WebpackPluginFunction } from 'webpack';

const voltoThemes = /^@plone\/volto\/\.\.\/theme\/themes\//;

/** A `theme.js` reaches Volto's themes by a path that would otherwise count as one of its modules. */
export function themePlugin(): WebpackPluginFunction {
  const step = { name: 'quoin-theme', stage: -100 };
  return (compiler) => {
    compiler.hooks.normalModuleFactory.tap(step.name, ({ hooks }) => {
      hooks.beforeResolve.tap(step, (data) => {
        data.request = data.request.replace(voltoThemes, 'volto-themes/');
      });
    });
  };
}
