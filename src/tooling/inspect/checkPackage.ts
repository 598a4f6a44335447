import fs from 'node:fs';
import path from 'node:path';
import { isRecord } from '../../document/guards';
import { backendFiles } from '../addons/backendModule';
import { parseDeclarations } from '../addons/declarations';
import { findAddon } from '../addons/locate';
import { readAddon } from '../addons/resolveAddons';
import type { Addon } from '../addons/resolveAddons';
import { isInside, shown } from '../files';
import { readJsonObject } from '../readJson';
import { moduleName } from '../shadowing/coreParts';
import { listShadows } from '../shadowing/listShadows';
import { reasonOf } from '../UserError';
import { judgeImport } from './judgeImport';
import type { Setting } from './judgeImport';
import { importsOf, isScript } from './packageImports';

export interface Finding {
  /** From the package's folder. */
  file: string;
  request?: string;
  name?: string;
  reason: string;
  /** Whether a build would fail on it. */
  fatal: boolean;
}

export interface PackageCheck {
  name: string;
  version: string;
  files: number;
  findings: Finding[];
  /** The add-ons that it lists and that are not installed. */
  unchecked: string[];
}

const NEVER_BUILT =
  /^\.|^(node_modules|cypress|__\w+__)$|\.(test|spec|stories|cy|d|config|extend)\.\w+$/;

function scriptsIn(folder: string): string[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !NEVER_BUILT.test(name))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      return entry.isDirectory() ? scriptsIn(file) : entry.isFile() && isScript(file) ? [file] : [];
    });
}

function readScripts(setting: Setting, others: Addon[]): Pick<PackageCheck, 'files' | 'findings'> {
  const { addon } = setting;
  const alone = { root: addon.root, addons: [...others, addon] };
  const { shadows, strays } = listShadows(alone, {});
  const isOwn = ({ file }: { file: string }): boolean =>
    isInside(addon.root, file) && !file.includes('node_modules', addon.root.length);
  const starts = [
    ...backendFiles({ ...alone, addons: [] }),
    ...shadows.filter(({ addonsOnly }) => !addonsOnly),
  ];
  const used = new Set([addon.main, ...starts.filter(isOwn).map(({ file }) => file)]);

  function read(file: string): { findings: Finding[]; leadsTo: string[] } {
    const result: ReturnType<typeof read> = { findings: [], leadsTo: [] };
    try {
      for (const found of importsOf(file)) {
        const shadow = shadows.find(
          (one) => one.target === moduleName(found.request) && one.file !== file,
        );
        const { leadsTo, faults = [] } = shadow
          ? { leadsTo: shadow.file }
          : judgeImport(setting, file, found);
        if (leadsTo && isOwn({ file: leadsTo })) result.leadsTo.push(leadsTo);
        result.findings.push(
          ...faults.map((fault) => ({ file, request: found.request, ...fault })),
        );
      }
    } catch (error) {
      const reason = /\w.*/.exec(reasonOf(error).replace(/^\s*[x×] /, ''))?.[0];
      result.findings.push({ file, reason: `it cannot be read: ${reason}`, fatal: true });
    }
    return result;
  }

  const findings: Finding[] = [];
  // A set's iterator also reaches what is added on the way.
  for (const file of used) {
    const result = read(file);
    findings.push(...result.findings);
    for (const next of result.leadsTo) used.add(next);
  }
  const unused = scriptsIn(path.dirname(addon.main)).filter((file) => !used.has(file));
  for (const { reason, ...finding } of unused.flatMap((file) => read(file).findings))
    findings.push({
      ...finding,
      reason: `${reason} (the add-on does not use this file)`,
      fatal: false,
    });
  for (const { file, reason } of strays.filter(isOwn))
    findings.push({ file, reason: `it shadows nothing: ${reason}`, fatal: false });
  return {
    files: [...used].filter(isScript).length + unused.length,
    findings: findings.map((finding) => ({
      ...finding,
      file: path.relative(addon.root, finding.file),
    })),
  };
}

function addonAt(root: string): Addon {
  const { name = path.basename(root) } = readJsonObject(path.join(root, 'package.json'));
  return readAddon({ name: String(name), extras: [], askedBy: 'the command' }, root);
}

/** The package in `folder`, then the installed add-ons that it lists. Runs none of their code. */
export function checkPackage(
  folder: string,
  projectRoot: string,
  seen = new Set<string>(),
): PackageCheck[] {
  if (seen.has(folder)) return [];
  seen.add(folder);
  const file = path.join(folder, 'package.json');
  const manifest = readJsonObject(file);
  const addon = addonAt(folder);
  const listed = parseDeclarations(manifest.addons, shown(file)).map(({ name }) => ({
    name,
    root: findAddon(name, projectRoot, folder),
  }));
  const installed = listed.flatMap(({ root }) => (root ? [fs.realpathSync(root)] : []));
  const declared = [
    manifest.dependencies,
    manifest.peerDependencies,
    manifest.optionalDependencies,
  ];
  const brings = [
    ...declared.filter(isRecord).flatMap(Object.keys),
    ...listed.map(({ name }) => name),
  ];
  return [
    {
      name: addon.name,
      version: addon.version,
      ...readScripts({ addon, brings, projectRoot }, installed.map(addonAt)),
      unchecked: listed.filter(({ root }) => !root).map(({ name }) => name),
    },
    ...installed.flatMap((root) => checkPackage(root, projectRoot, seen)),
  ];
}
