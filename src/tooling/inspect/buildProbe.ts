import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import webpack from 'webpack';
import type { Configuration, ExternalItemFunctionData, WebpackPluginFunction } from 'webpack';
import { loadersOf } from '../addons/loaderModule';
import { isFile, quoinRoot, writeIfChanged } from '../files';
import type { Project } from '../project';
import { createConfigs } from '../razzle/createConfigs';
import { prepareSite } from '../site';
import type { Site } from '../site';
import { UserError } from '../UserError';
import { problemsOf } from '../webpack/problems';
import { hostPackages } from '../webpack/resolve';
import type { Probe } from './observe';
import { traceCompiler } from './traceCompiler';

function probeModule(project: Project): string {
  const quote = JSON.stringify;
  const own = (file: string): string => `require(${quote(path.join(quoinRoot, 'src', file))})`;
  const imports = loadersOf(project)
    .filter(({ exportName }) => exportName === 'default')
    .map(({ addon, file }) => `{ addon: ${quote(addon)}, run: () => require(${quote(file)}) }`);
  return [
    // First, so that the time which Quoin's own files take is not the first add-on's.
    `exports.defaults = ${own('config/defaults.ts')};`,
    `exports.config = ${own('registry/config.ts')}.config;`,
    `exports.imports = [${imports.join(', ')}];`,
    `exports.loaders = () => require('quoin-generated/addons').default;`,
    `exports.configure = () => ${own('config/configure.ts')}.configure('');\n`,
  ].join('\n');
}

/** Most code is loaded on demand, the whole editor among it, and configuring waits for none of that. */
const skipLazyCode: WebpackPluginFunction = (compiler) => {
  compiler.hooks.normalModuleFactory.tap('quoin-inspect', ({ hooks }) => {
    hooks.beforeResolve.tap({ name: 'quoin-inspect', stage: -100 }, ({ dependencies }) =>
      dependencies.every(({ type, weak }) => weak || type === 'import()') ? false : undefined,
    );
  });
};

/** Node loads the large libraries several times faster than webpack bundles them. */
async function leaveToNode({
  request = '',
}: ExternalItemFunctionData): Promise<string | undefined> {
  if (!hostPackages.test(request) && !/^(lodash|moment)(\/|$)/.test(request)) return undefined;
  // A path into a library may lead to an ES module or a stylesheet.
  if (/\/(es|esm|src)\/|\.(css|less|json)$/.test(request)) return undefined;
  try {
    return `commonjs ${require.resolve(request)}`;
  } catch {
    return undefined;
  }
}

async function probeConfig(site: Site): Promise<Configuration> {
  const entry = path.join(site.generated, 'probe.cjs');
  writeIfChanged(entry, probeModule(site));
  const { server } = await createConfigs(site);
  return {
    ...server,
    entry,
    devtool: false,
    externals: [leaveToNode, ...[server.externals ?? []].flat()],
    output: { ...server.output, filename: 'probe.js', library: { type: 'commonjs2' } },
    plugins: [...(server.plugins ?? []), skipLazyCode],
    optimization: {
      ...server.optimization,
      emitOnErrors: true,
      concatenateModules: false,
      innerGraph: false,
      mangleExports: false,
      realContentHash: false,
    },
  };
}

/** Compiles the configuration with the server's webpack set-up, so it is what a build would run. */
export async function buildProbe(project: Project): Promise<{ probe: Probe; problems: string[] }> {
  const site = prepareSite(project, `addons-${process.pid}`, false);
  try {
    const compiler = webpack([await probeConfig(site)]);
    compiler.compilers.forEach(traceCompiler);
    const results = (await promisify(compiler.run.bind(compiler))())?.stats ?? [];
    const problems = problemsOf(site, results, 'errors');
    const file = path.join(site.output, 'probe.js');
    try {
      return { probe: createRequire(file)(file), problems };
    } catch (error) {
      throw problems.length > 0 || !isFile(file) ? new UserError(problems.join('\n\n')) : error;
    }
  } finally {
    fs.rmSync(path.dirname(site.output), { recursive: true, force: true });
  }
}
