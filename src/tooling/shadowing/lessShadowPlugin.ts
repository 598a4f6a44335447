import fs from 'node:fs/promises';
import path from 'node:path';
import type { LoaderContext } from 'webpack';
import type { Project } from '../project';
import { findOriginal } from './findOriginal';
import { listShadows } from './listShadows';
import { watchedPaths } from './watchedPaths';

type FileInfo = Record<'filename' | 'rootFilename', string>;

interface PluginManager {
  webpackLoaderContext?: LoaderContext<unknown>;
  addFileManager(manager: object): void;
  addPreProcessor(step: { process(source: string, extra: { fileInfo: FileInfo }): string }): void;
}

const originalPrefix = /^~?quoin-original\//;

async function loadOriginal(project: Project, request: string): Promise<object> {
  const name = request.replace(originalPrefix, '').replace(/(\.less)?$/, '.less');
  const found = findOriginal(project, project.root, name);
  if (typeof found === 'string' || !found.original) throw new Error(`${request} was not found.`);
  const { dir, base } = path.parse(found.original);
  // Another spelling of its path, so that it is neither shadowed nor skipped as a repeat.
  const filename = [dir, '.', base].join(path.sep);
  return { filename, contents: await fs.readFile(filename, 'utf8') };
}

/** LESS reads what it imports by itself, so webpack has no say in it. */
export function lessShadowPlugin(project: Project): object {
  return {
    install(less: { FileManager: new () => object }, manager: PluginManager): void {
      const { shadows } = listShadows(project);
      const { folders, missing } = watchedPaths(project);
      let isWatching = false;
      manager.addFileManager(
        Object.assign(new less.FileManager(), {
          supports: (request: string) => originalPrefix.test(request),
          supportsSync: () => false,
          loadFile: (request: string) => loadOriginal(project, request),
        }),
      );
      manager.addPreProcessor({
        process(source, { fileInfo: { filename, rootFilename } }) {
          if (filename === rootFilename) return source;
          if (!isWatching) {
            for (const folder of folders)
              manager.webpackLoaderContext?.addContextDependency(folder);
            for (const folder of missing)
              manager.webpackLoaderContext?.addMissingDependency(folder);
            isWatching = true;
          }
          const shadow = shadows.find(({ original }) => original === filename);
          return shadow ? `@import ${JSON.stringify(shadow.file)};` : source;
        },
      });
    },
  };
}
