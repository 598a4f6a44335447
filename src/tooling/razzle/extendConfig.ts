import path from 'node:path';
import webpack from 'webpack';
import type { Configuration, RuleSetRule, WebpackPluginFunction } from 'webpack';
import { isRecord } from '../../document/guards';
import { quoinRoot } from '../files';
import type { Site } from '../site';
import { blaming } from './loadExtensions';
import type { Extension } from './loadExtensions';
import type { RazzlePlugin } from './razzlePlugins';
import { addSassOptions } from './sassOptions';
import { VoltoRules } from './voltoRules';

export interface Extending {
  site: Site;
  extensions: Extension[];
  plugins: RazzlePlugin[];
  paths: Record<string, string>;
  razzleOptions: object;
}

function warningsPlugin(warnings: string[]): WebpackPluginFunction {
  return ({ hooks }) =>
    hooks.thisCompilation.tap('quoin-extensions', (compilation) => {
      compilation.warnings.push(...warnings.map((text) => new webpack.WebpackError(text)));
    });
}

/** Volto's alias for an add-on is one folder, which add-ons build paths from. Returns the undoing. */
function narrowAliases(config: Configuration, { addons }: Site): (config: Configuration) => void {
  const aliasesOf = ({ resolve }: Configuration): Record<string, unknown> =>
    isRecord(resolve?.alias) ? resolve.alias : {};
  const wide = { ...aliasesOf(config) };
  for (const { name, main } of addons) aliasesOf(config)[name] = path.dirname(main);
  return (result) => {
    const aliases = aliasesOf(result);
    for (const { name, main } of addons) {
      if (aliases[name] === path.dirname(main)) aliases[name] = wide[name];
      else delete aliases[`${name}$`];
    }
  };
}

function loaderResolution({ root, addons }: Site): Configuration['resolveLoader'] {
  const roots = [root, ...addons.map((addon) => addon.root), quoinRoot];
  return {
    modules: ['node_modules', ...roots.map((folder) => path.join(folder, 'node_modules'))],
    // Volto brings these two.
    fallback: {
      'svg-loader': require.resolve('../webpack/svgLoader.ts'),
      'svgo-loader': require.resolve('./passLoader.ts'),
    },
  };
}

/** Runs the Razzle plugins that add-ons ask for, then each `modify`, on Quoin's configuration. */
export async function extendConfig(
  base: Configuration,
  target: 'web' | 'node',
  { site, extensions, plugins, paths, razzleOptions }: Extending,
): Promise<Configuration> {
  if (extensions.length === 0) return base;
  const env = { target, dev: site.development };
  const [first, ...others] = (base.module?.rules ?? []) as RuleSetRule[];
  const own = (first?.oneOf ?? []) as RuleSetRule[];
  const rules = new VoltoRules(own);
  const warnings: string[] = [];
  let config: Configuration = {
    ...base,
    module: { ...base.module, rules: [...rules.list, ...others] },
    resolve: { plugins: [], fallback: {}, ...base.resolve },
    resolveLoader: loaderResolution(site),
  };
  const restoreAliases = narrowAliases(config, site);

  async function step(by: Extension, what: string, change: () => unknown): Promise<void> {
    const babel = rules.babelOptions;
    config = await blaming(by, what, async () => {
      const result = await change();
      if (!isRecord(result)) throw new Error('it did not return the configuration.');
      webpack.validate(result);
      return result;
    });
    if (rules.babelOptions !== babel)
      warnings.push(`${by.subject}: Babel's options have no effect, as Quoin compiles with SWC.`);
  }

  for (const { addedBy, name, plugin, options } of plugins) {
    if (name === 'scss') addSassOptions(own, options, site);
    const hooks = isRecord(plugin) ? plugin : {};
    const { modifyWebpackConfig: modify } = hooks;
    const what = `in its plugin ${name}`;
    if (typeof plugin === 'function')
      await step(addedBy, what, () => plugin(config, env, webpack, options));
    if (typeof modify === 'function') {
      const given = { pluginOptions: options, razzleOptions, webpackOptions: {} };
      await step(addedBy, what, () =>
        modify.call(plugin, {
          env,
          webpackConfig: config,
          webpackObject: webpack,
          options: given,
          paths,
        }),
      );
    }
    for (const hook of ['modifyOptions', 'modifyPaths', 'modifyWebpackOptions'])
      if (hooks[hook])
        warnings.push(`${addedBy.subject}: ${hook} of its plugin ${name} is not run.`);
  }
  for (const extension of extensions) {
    const { modify } = extension;
    if (modify === undefined) continue;
    await step(extension, 'in modify()', () => {
      if (typeof modify !== 'function') throw new Error('"modify" is not a function.');
      // Volto's documentation calls the third argument webpack, but this is what Volto passes.
      return modify(config, env, config);
    });
  }

  restoreAliases(config);
  return {
    ...config,
    module: { ...config.module, rules: rules.merge(config.module?.rules ?? []) },
    plugins: [...(config.plugins ?? []), warningsPlugin(warnings)],
  };
}
