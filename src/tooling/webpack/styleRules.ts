import path from 'node:path';
import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import type { LoaderContext, RuleSetRule, RuleSetUseItem } from 'webpack';
import { fluidSizesPlugin } from '../semantic/fluidSizesPlugin';
import { semanticDefinitions } from '../semantic/stylesheets';
import { lessShadowPlugin } from '../shadowing/lessShadowPlugin';
import type { Site } from '../site';

function less(site: Site): RuleSetUseItem {
  return {
    loader: require.resolve('less-loader'),
    options: {
      // For `.loadAddonVariables()`. On the first line, so that errors name the right one.
      additionalData: (source: string, { context }: LoaderContext<object>) =>
        `@quoinStylesheetFolder: ${JSON.stringify(context.split(path.sep).join('/'))};${source}`,
      lessOptions: {
        // Semantic UI and Volto's add-ons are written for LESS 3, which divides without brackets.
        math: 'always',
        quietDeprecations: true,
        // LESS finds `~@root/../theme` from the current folder anyway, but by a relative path.
        paths: [site.root],
        plugins: [lessShadowPlugin(site), fluidSizesPlugin],
      },
    },
  };
}

function sass(): RuleSetUseItem[] {
  const sassOptions = (loader: LoaderContext<object>): object => ({
    // Or Sass would warn of the warnings that it left out.
    verbose: true,
    logger: {
      // Volto's themes are built on `@import`, and a site cannot mend what is deprecated in them.
      warn: (message: string, { deprecation }: { deprecation: boolean }) =>
        deprecation || loader.emitWarning(new Error(message)),
    },
  });
  return [
    // Sass leaves a partial's `url()` as it is. The source map tells where it was written.
    { loader: require.resolve('resolve-url-loader'), options: { sourceMap: true } },
    { loader: require.resolve('sass-loader'), options: { sourceMap: true, sassOptions } },
  ];
}

function css(isServer: boolean): RuleSetUseItem[] {
  const loader = {
    loader: require.resolve('css-loader'),
    options: {
      // An address from the root means a file in public/ or on the backend.
      url: { filter: (url: string) => !url.startsWith('/') },
      modules: {
        auto: true,
        namedExport: false,
        exportLocalsConvention: 'as-is',
        exportOnlyLocals: isServer,
      },
    },
  };
  return isServer ? [loader] : [MiniCssExtractPlugin.loader, loader];
}

export function styleRules(site: Site, isServer: boolean): RuleSetRule[] {
  const unusedOnServer = {
    test: /(?<!\.module)\.(css|less|s[ac]ss)$/,
    loader: require.resolve('./emptyLoader.ts'),
  };
  const lessRule = (afterwards: string): RuleSetRule => ({
    test: /\.less$/,
    sideEffects: true,
    use: [...css(isServer), require.resolve(afterwards), less(site)],
  });
  return [
    ...(isServer ? [unusedOnServer] : []),
    { ...lessRule('../semantic/layerLoader.ts'), include: semanticDefinitions },
    lessRule('../semantic/tokenLoader.ts'),
    { test: /\.s[ac]ss$/, sideEffects: true, use: [...css(isServer), ...sass()] },
    { test: /\.css$/, sideEffects: true, use: css(isServer) },
  ];
}
