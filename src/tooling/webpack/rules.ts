import path from 'node:path';
import type { Module, RuleSetRule } from 'webpack';
import { dialects } from '../dialects';
import { quoinRoot } from '../files';
import type { Site } from '../site';
import { styleRules } from './styleRules';

/** Matches the files of Quoin, the add-ons and the project, but not of their dependencies. */
export function sourcePattern(site: Site): RegExp {
  const roots = [quoinRoot, site.root, ...site.addons.map(({ root }) => root)];
  const escaped = roots.map((root) => root.replace(/[^\w/-]/g, '\\$&'));
  return new RegExp(String.raw`^(${escaped.join('|')})(?!.*[/\\]node_modules[/\\])[/\\]`);
}

function scriptRules(site: Site, isServer: boolean): RuleSetRule[] {
  const { development } = site;
  const rule = (test: RegExp, parser: object): RuleSetRule => ({
    test,
    include: sourcePattern(site),
    type: 'javascript/auto',
    resolve: { fullySpecified: false },
    use: [
      ...(isServer ? [] : [require.resolve('../semantic/importLoader.ts')]),
      {
        loader: require.resolve('swc-loader'),
        options: {
          swcrc: false,
          isModule: 'unknown',
          jsc: {
            target: 'es2022',
            parser,
            transform: {
              react: { runtime: 'automatic', development, refresh: development && !isServer },
            },
            experimental: {
              cacheRoot: path.join(site.root, '.quoin/swc'),
              plugins: [[require.resolve('@swc/plugin-loadable-components'), {}]],
            },
          },
        },
      },
    ],
  });
  return dialects.map(({ test, parser }) => rule(test, parser));
}

/** Webpack may remember that an import led to a library, but a shadow can change where others lead. */
export function cannotBeShadowed(site: Site): (module: Module) => boolean {
  const sources = sourcePattern(site);
  return (module) => {
    const file = module.nameForCondition() ?? '';
    return (
      /[/\\]node_modules[/\\].*\.[cm]?js$/.test(file) &&
      path.isAbsolute(file) &&
      !sources.test(file)
    );
  };
}

export function rules(site: Site, isServer: boolean): RuleSetRule[] {
  const asset = { type: 'asset/resource', generator: { emit: !isServer } };
  const imported = { dependency: { not: ['url'] } };
  return [
    {
      oneOf: [
        ...scriptRules(site, isServer),
        ...styleRules(site, isServer),
        { test: /\.svg$/i, resourceQuery: /^\?url\b/, ...asset },
        { test: /icons[/\\].*\.svg$/i, ...imported, loader: require.resolve('./svgLoader.ts') },
        { test: /\.svg$/i, ...imported, loader: require.resolve('./svgPictureLoader.ts') },
        {
          test: /\.(svg|png|jpe?g|gif|webp|avif|ico|bmp|woff2?|ttf|otf|eot|mp[34]|webm|pdf)$/i,
          ...asset,
        },
      ],
    },
  ];
}
