import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { name, version } from '../../../package.json';
import { isRecord } from '../../document/guards';
import { isFile, quoinRoot } from '../files';
import { readJsonObject } from '../readJson';

/** Where a site keeps Quoin, unless that came from git. */
export const vendoredTarball = `vendor/${name}-${version}.tgz`;

const gitAddress =
  /^(git(\+\w+)?:|git@|(github|gitlab|bitbucket):|https?:[^#]+\.git(#|$)|\w[\w-]*\/[\w.-]+(?<!\.tgz|\.tar\.gz|\.tar)(#|$))/;

function valueIn(file: string, ...keys: string[]): unknown {
  if (!isFile(file)) return undefined;
  return keys.reduce<unknown>(
    (value, key) => (isRecord(value) ? value[key] : undefined),
    readJsonObject(file),
  );
}

/** The git URL that the copy of Quoin in `folder` was installed from, if it was. */
export function gitOrigin(folder = quoinRoot): string | undefined {
  const modules = path.dirname(folder);
  if (path.basename(modules) !== 'node_modules') return undefined;
  const key = path.basename(folder);
  const receipt = path.join(modules, '.package-lock.json');
  const manifest = path.join(modules, '../package.json');
  const source =
    // npm's receipt has the very commit. Yarn leaves only what was asked for.
    valueIn(receipt, 'packages', `node_modules/${key}`, 'resolved') ??
    valueIn(manifest, 'dependencies', key) ??
    valueIn(manifest, 'devDependencies', key);
  return typeof source === 'string' && gitAddress.test(source) ? source : undefined;
}

/** Packs the Quoin that is running: the tarball that it came from may have moved or changed. */
export function vendorQuoin(site: string): void {
  const tarball = path.join(site, vendoredTarball);
  fs.mkdirSync(path.dirname(tarball), { recursive: true });
  const { status, stderr, error } = spawnSync('npm pack --loglevel=error', {
    cwd: quoinRoot,
    // As a variable, the path needs no quoting for the shell, which npm needs on Windows.
    env: { ...process.env, npm_config_pack_destination: path.dirname(tarball) },
    shell: true,
    encoding: 'utf8',
  });
  if (status !== 0 || !isFile(tarball)) throw new Error(`"npm pack" failed.\n${error ?? stderr}`);
}
