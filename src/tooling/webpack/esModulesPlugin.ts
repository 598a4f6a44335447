import fs from 'node:fs';
import path from 'node:path';
import webpack from 'webpack';
import type { WebpackPluginInstance } from 'webpack';
import { quoinRoot } from '../files';

const lodashRoot = path.dirname(require.resolve('lodash-es/package.json'));

/** The ES module that does the same as this CommonJS one, if there is one. */
export function esModuleFor(request: string): string | undefined {
  if (request.startsWith('semantic-ui-react/dist/commonjs/'))
    return request.replace('/commonjs/', '/es/');
  const match = /^lodash(?:-es)?(?:\/(\w+)(?:\.js)?)?$/.exec(request);
  if (!match) return undefined;
  const file = `${match[1] ?? 'lodash'}.js`;
  return fs.existsSync(path.join(lodashRoot, file)) ? `lodash-es/${file}` : undefined;
}

/**
 * webpack cannot cut a CommonJS library down, so one function would bring all of lodash, beside the
 * copy that Semantic UI has. A `require` is left alone: it expects no `default`.
 */
export function esModulesPlugin(sources: RegExp): WebpackPluginInstance {
  return new webpack.NormalModuleReplacementPlugin(/^(lodash|semantic-ui-react\/)/, (data) => {
    const isImport = data.dependencies[0]?.category === 'esm';
    const request = isImport && sources.test(data.contextInfo.issuer) && esModuleFor(data.request);
    if (request) Object.assign(data, { request, context: quoinRoot });
  });
}
