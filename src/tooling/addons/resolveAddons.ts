import path from 'node:path';
import { traceOf } from '../../server/trace/timed';
import { findSource, isFile, shown } from '../files';
import { readJsonObject } from '../readJson';
import { UserError } from '../UserError';
import { parseDeclarations, projectDeclarations } from './declarations';
import type { Declaration, Environment } from './declarations';
import { locateAddon } from './locate';

export interface Addon {
  name: string;
  version: string;
  description: string;
  /** Where the project itself lists it. */
  listedIn: string[];
  /** The add-ons that list it, and so load after it. */
  neededBy: string[];
  /** The folder of its package.json. */
  root: string;
  main: string;
  /** The exports to run, `default` first, each with whoever asked for it first. */
  loaders: Map<string, string>;
}

const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');

function findMain({ name, askedBy }: Declaration, root: string, main: unknown): string {
  const declared = typeof main === 'string' && main ? main : 'src/index.js';
  const file = path.resolve(root, declared);
  const found = isFile(file)
    ? file
    : (findSource(file.replace(/\.jsx?$/, '')) ?? findSource(path.join(file, 'index')));
  if (found) return found;
  throw new UserError(
    `The add-on "${name}" has no file ${declared}. It is listed in ${askedBy}.\n` +
      `Create that file, or correct "main" in ${shown(path.join(root, 'package.json'))}.`,
  );
}

export function readAddon(declaration: Declaration, root: string): Addon {
  const manifest = readJsonObject(path.join(root, 'package.json'));
  return {
    name: declaration.name,
    version: textOf(manifest.version),
    description: textOf(manifest.description),
    listedIn: [],
    neededBy: [],
    root,
    main: findMain(declaration, root, manifest.main),
    loaders: new Map(),
  };
}

/** The project's add-ons in load order: each once, after those that it lists itself. */
export function resolveAddons(projectRoot: string, env: Environment): Addon[] {
  const end = traceOf('tooling').begin('find the add-ons');
  const seen = new Map<string, Addon>();
  const ordered: Addon[] = [];

  function visit(declaration: Declaration, from: string, dependent?: string): void {
    const { name, extras, askedBy } = declaration;
    const ask = ({ loaders, listedIn, neededBy }: Addon): void => {
      const reasons = dependent ? neededBy : listedIn;
      if (!reasons.includes(dependent ?? askedBy)) reasons.push(dependent ?? askedBy);
      for (const key of ['default', ...extras]) if (!loaders.has(key)) loaders.set(key, askedBy);
    };
    const known = seen.get(name);
    if (known) return ask(known);

    const root = locateAddon(declaration, projectRoot, from);
    const file = path.join(root, 'package.json');
    const manifest = readJsonObject(file);
    const addon = readAddon(declaration, root);
    seen.set(name, addon);
    ask(addon);
    for (const needed of parseDeclarations(manifest.addons, shown(file))) visit(needed, root, name);
    ordered.push(addon);
  }

  for (const declaration of projectDeclarations(projectRoot, env)) visit(declaration, projectRoot);
  end(`(${ordered.length})`);
  return ordered;
}
