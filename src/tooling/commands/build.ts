import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import webpack from 'webpack';
import { traceOf } from '../../server/trace/timed';
import { isInside, namesIn, shown } from '../files';
import { traceCompiler } from '../inspect/traceCompiler';
import { loadProject } from '../project';
import { createConfigs } from '../razzle/createConfigs';
import { loadEnvironment } from '../razzle/environment';
import { prepareSite } from '../site';
import { UserError } from '../UserError';
import { problemsOf } from '../webpack/problems';
import { statsFile } from '../webpack/statsPlugin';

function checkTarget(root: string, target: string): void {
  if (target === root || !isInside(root, target)) {
    throw new UserError(
      '--out must be a folder inside the project, where the server finds node_modules.',
    );
  }
  const names = namesIn(target);
  const isFree =
    !fs.existsSync(target) || (fs.statSync(target).isDirectory() && names.length === 0);
  if (!isFree && !names.includes(statsFile)) {
    throw new UserError(
      `${shown(target)} holds something other than a build. Move that away, or choose another --out.`,
    );
  }
}

export async function build({ out }: { out: string }): Promise<void> {
  loadEnvironment('production');
  const project = loadProject();
  const target = path.resolve(project.root, out);
  checkTarget(project.root, target);
  const names = project.addons.map(({ name }) => name);
  console.log(names.length > 0 ? `Building with ${names.join(', ')}…` : 'Building…');

  const name = `out-${encodeURIComponent(path.relative(project.root, target))}`.replaceAll(
    '%',
    '_',
  );
  const site = traceOf('tooling').time('prepare the build', () =>
    prepareSite(project, name, false),
  );
  const compiler = webpack(Object.values(await createConfigs(site)));
  compiler.compilers.forEach(traceCompiler);
  const results = (await promisify(compiler.run.bind(compiler))())?.stats ?? [];
  for (const warning of problemsOf(site, results, 'warnings')) console.warn(`Warning: ${warning}`);
  const errors = problemsOf(site, results, 'errors');
  if (errors.length > 0) throw new UserError(`${errors.join('\n\n')}\n\nThe build failed.`);

  // Only now, so that a failed build leaves the last good one in place.
  fs.rmSync(path.join(target, 'public'), { recursive: true, force: true });
  fs.cpSync(site.output, target, { recursive: true });
  fs.rmSync(site.output, { recursive: true });
  console.log(
    `Built ${shown(path.join(target, 'server.js'))} in ${process.uptime().toFixed(1)} s.`,
  );
}
