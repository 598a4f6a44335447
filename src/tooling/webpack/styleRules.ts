import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import type { RuleSetRule, RuleSetUseItem } from 'webpack';
import { semanticDefinitions } from '../semantic/stylesheets';

function less(options: object = {}): RuleSetUseItem {
  return {
    loader: require.resolve('less-loader'),
    // Semantic UI and Volto's add-ons are written for LESS 3, which divides without brackets.
    options: { lessOptions: { math: 'always', quietDeprecations: true, ...options } },
  };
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

export function styleRules(isServer: boolean): RuleSetRule[] {
  const unusedOnServer = {
    test: /(?<!\.module)\.(css|less)$/,
    loader: require.resolve('./emptyLoader.ts'),
  };
  return [
    ...(isServer ? [unusedOnServer] : []),
    {
      test: /\.less$/,
      include: semanticDefinitions,
      sideEffects: true,
      use: [
        ...css(isServer),
        require.resolve('../semantic/layerLoader.ts'),
        less({ relativeUrls: false }),
      ],
    },
    { test: /\.less$/, sideEffects: true, use: [...css(isServer), less()] },
    { test: /\.css$/, sideEffects: true, use: css(isServer) },
  ];
}
