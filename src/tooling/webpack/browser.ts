import ReactRefreshPlugin from '@pmmmwh/react-refresh-webpack-plugin';
import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import TerserPlugin from 'terser-webpack-plugin';
import webpack from 'webpack';
import type { Configuration } from 'webpack';
import type { Site } from '../site';
import { constants } from './constants';
import { esModulesPlugin } from './esModulesPlugin';
import { minifyCssPlugin } from './minifyCssPlugin';
import { noticesPlugin } from './noticesPlugin';
import { sourcePattern } from './rules';
import { slateForAddonsPlugin } from './slateForAddons';
import { statsPlugin } from './statsPlugin';

const notScript = /(?<!\.m?[jt]sx?)$/;

/** As in Razzle, code that names a `RAZZLE_` variable gets its value at the time of the build. */
function environment(): Record<string, string> {
  const named = Object.entries(process.env)
    .filter(([name]) => name.startsWith('RAZZLE_'))
    .map(([name, value]) => [`process.env.${name}`, JSON.stringify(value)]);
  return { ...Object.fromEntries(named), 'process.env': '({})' };
}

export function browserConfig(shared: Configuration, site: Site): Configuration {
  const { development } = site;
  const stylesheet = `static/css/[name]${development ? '' : '.[contenthash:8]'}.css`;
  return {
    ...shared,
    plugins: [
      ...(shared.plugins ?? []),
      slateForAddonsPlugin(),
      esModulesPlugin(sourcePattern(site)),
      new webpack.DefinePlugin({ ...constants(site, false), ...environment() }),
      new MiniCssExtractPlugin({
        filename: stylesheet,
        chunkFilename: stylesheet,
        ignoreOrder: true,
      }),
      statsPlugin(site.output),
      development
        ? new ReactRefreshPlugin({
            overlay: false,
            include: sourcePattern(site),
            exclude: notScript,
          })
        : noticesPlugin(),
    ],
    optimization: {
      emitOnErrors: false,
      minimizer: [
        new TerserPlugin({
          minify: TerserPlugin.swcMinify,
          parallel: false,
          // The licences are in third-party-notices.txt.
          extractComments: false,
          terserOptions: { ecma: 2020, compress: { passes: 3 }, format: { comments: false } },
        }),
        minifyCssPlugin(),
      ],
    },
  };
}
