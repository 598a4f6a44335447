import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { transformSync } from '@swc/core';
import { addHook } from 'pirates';
import type { BackendSource } from '../../backend/addons/loadBackend';
import { isInside, quoinRoot } from '../files';
import type { Project } from '../project';
import { backendFiles } from './backendModule';

type Resolve = (request: string, ...rest: unknown[]) => string;

const ownRequire = createRequire(__filename);

/** Where the build would look for a module, best first. */
function candidatesFor({ root, addons }: Project, request: string): string[] {
  const addon = addons.find(({ name }) => request === name || request.startsWith(`${name}/`));
  if (!addon) return [request, path.join(root, 'node_modules', request)];
  const rest = request.slice(addon.name.length);
  return rest ? [path.dirname(addon.main) + rest, addon.root + rest] : [addon.main];
}

// Node 20 has no public hook for what `require` resolves to.
function resolveAsTheBuildDoes(project: Project, isTheirs: (file: string) => boolean): void {
  const loader = Module as unknown as { _resolveFilename: Resolve };
  const resolve = loader._resolveFilename;
  loader._resolveFilename = (request, parent, ...rest) => {
    const from = (parent as Module | undefined)?.filename ?? '';
    if (request.startsWith('.') || !isTheirs(from)) return resolve(request, parent, ...rest);
    // Always this copy of Quoin, and its packages for an add-on that has not declared them.
    const candidates = /^quoin-cms(\/|$)/.test(request) ? [] : candidatesFor(project, request);
    for (const candidate of candidates) {
      try {
        return resolve(candidate, parent, ...rest);
      } catch {
        continue;
      }
    }
    return resolve(request, module, false);
  };
}

function compile(code: string, filename: string): string {
  const parser = filename.endsWith('.tsx')
    ? ({ syntax: 'typescript', tsx: true } as const)
    : ({ syntax: 'ecmascript', jsx: true } as const);
  return transformSync(code, {
    filename,
    swcrc: false,
    isModule: 'unknown',
    jsc: { target: 'es2022', parser, transform: { react: { runtime: 'automatic' } } },
    module: { type: 'commonjs' },
  }).code;
}

/** The project's backend halves from their sources, for commands, which run with no build. */
export function requireBackends(project: Project): BackendSource[] {
  const files = backendFiles(project);
  if (files.length === 0) return [];
  const roots = [...project.addons.map(({ root }) => root), project.root];
  const isTheirs = (file: string): boolean =>
    !isInside(path.join(quoinRoot, 'src'), file) &&
    roots.some((root) => isInside(root, file) && !file.includes('node_modules', root.length));

  Object.assign(globalThis, { __SERVER__: true, __CLIENT__: false, __DEVELOPMENT__: false });
  // The command itself has a hook for `.ts`.
  addHook(compile, { exts: ['.js', '.jsx', '.tsx'], matcher: isTheirs, ignoreNodeModules: false });
  resolveAsTheBuildDoes(project, isTheirs);
  return files.map(({ owner, file }) => ({ owner, load: () => ownRequire(file) }));
}
