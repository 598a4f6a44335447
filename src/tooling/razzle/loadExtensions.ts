import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { findSource, shown } from '../files';
import type { Project } from '../project';
import { reasonOf, UserError } from '../UserError';

/** One `razzle.extend.js`. */
export interface Extension {
  file: string;
  /** Names the file and its add-on, to begin a message. */
  subject: string;
  plugins?: unknown;
  modify?: unknown;
}

// Node has no public hook for CommonJS resolution before version 22.
const loader = Module as unknown as {
  _resolveFilename: (request: string, ...rest: unknown[]) => string;
};

/** Add-ons require webpack and Razzle's helpers without declaring them, wherever those lie. */
function withHostPackages<Result>(run: () => Result): Result {
  const resolve = loader._resolveFilename;
  loader._resolveFilename = (request, ...rest) => {
    const hosted = /^(?:@plone\/(?=razzle))?((?:webpack|razzle(?:-dev-utils)?)(?:\/.*)?)$/.exec(
      request,
    );
    if (hosted?.[1]) return resolve.call(Module, hosted[1], module);
    try {
      return resolve.call(Module, request, ...rest);
    } catch (error) {
      if (request.startsWith('.')) throw error;
      try {
        return resolve.call(Module, request, module);
      } catch {
        throw error;
      }
    }
  };
  try {
    return run();
  } finally {
    loader._resolveFilename = resolve;
  }
}

/** Runs an add-on's code. If that fails, the message says whose it was. */
export async function blaming<Result>(
  { subject }: Pick<Extension, 'subject'>,
  step: string,
  run: () => Result,
): Promise<Awaited<Result>> {
  try {
    return await withHostPackages(run);
  } catch (error) {
    const reason = reasonOf(error).replace(/\nRequire stack:[\s\S]*/, '');
    throw new UserError(
      `${subject} failed ${step}: ${reason}\nMend that file, or take the add-on out of "addons".`,
    );
  }
}

/** The add-ons' files in load order, then the project's own. */
export function extensionFiles({ addons, root }: Project): Extension[] {
  const owners = new Map(
    [...addons.map((addon) => addon.root), root].map((folder) => [folder, '']),
  );
  for (const addon of addons) owners.set(addon.root, ` (add-on "${addon.name}")`);
  return [...owners].flatMap(([folder, owner]) => {
    const file = findSource(path.join(folder, 'razzle.extend'));
    return file ? [{ file, subject: shown(file) + owner }] : [];
  });
}

export async function loadExtensions(project: Project): Promise<Extension[]> {
  const extensions: Extension[] = [];
  for (const found of extensionFiles(project)) {
    const exported = await blaming(found, 'to load', () => createRequire(found.file)(found.file));
    const { plugins, modify } = exported?.default ?? exported ?? {};
    extensions.push({ ...found, plugins, modify });
  }
  return extensions;
}
