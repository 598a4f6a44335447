import path from 'node:path';
import { parseFileSync } from '@swc/core';
import webpack from 'webpack';
import type { WebpackPluginFunction } from 'webpack';
import { findSource, quoinRoot, shown } from '../files';
import { readJsonObject } from '../readJson';

const compat = path.join(quoinRoot, 'src/compat');
const prefix = '@plone/volto/';
const icons = new Map(Object.entries(readJsonObject(path.join(compat, 'icons.json'))));

function exportedNames(file: string): string[] {
  return parseFileSync(file, { syntax: 'typescript' })
    .body.flatMap((item) => (item.type === 'ExportNamedDeclaration' ? item.specifiers : []))
    .flatMap((specifier) =>
      specifier.type === 'ExportSpecifier' ? [(specifier.exported ?? specifier.orig).value] : [],
    );
}

/** A deep path offers all that its barrel has, and by default the name that the path ends in. */
function moduleFor(segments: string[]): string | undefined {
  const [barrel, ...deeper] = segments
    .map((segment) => segment.replace(/\.[jt]sx?$/, ''))
    .filter((segment) => segment !== 'index');
  const file = barrel && findSource(path.join(compat, barrel));
  const name = deeper.at(-1);
  if (!file || !name || !exportedNames(file).includes(name)) return file;
  const from = `from "${prefix}${barrel}";`;
  return `data:text/javascript,export * ${from} export { ${name} as default } ${from}`;
}

function iconFor(name: string, warn: (message: string) => void): string {
  if (!icons.has(name)) warn(`There is no icon "${name}", so a neutral one stands in.`);
  return require.resolve(`lucide-static/icons/${icons.get(name) ?? 'square-dashed'}.svg`);
}

/** Points `@plone/volto/…` at src/compat. What has no counterpart stays, and fails the build. */
export function compatPlugin(): WebpackPluginFunction {
  return (compiler) => {
    compiler.hooks.thisCompilation.tap('quoin-compat', (compilation, { normalModuleFactory }) => {
      normalModuleFactory.hooks.beforeResolve.tap('quoin-compat', (data) => {
        const { request, contextInfo } = data;
        if (!request.startsWith(prefix)) return;
        const segments = request.slice(prefix.length).split('/').filter(Boolean);
        const warn = (message: string): void => {
          compilation.warnings.push(
            new webpack.WebpackError(`${shown(contextInfo.issuer)}: ${message}`),
          );
        };
        data.request = request.endsWith('.svg')
          ? iconFor(path.basename(request, '.svg'), warn)
          : (moduleFor(segments) ?? request);
      });
    });
  };
}
