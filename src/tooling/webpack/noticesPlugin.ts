import fs from 'node:fs';
import path from 'node:path';
import webpack from 'webpack';
import type { WebpackPluginFunction } from 'webpack';
import { isFile, namesIn } from '../files';
import { readJsonObject } from '../readJson';

const packageFolder = /^.*[/\\]node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/;

function noticeOf(folder: string): string {
  const { name, version, license } = readJsonObject(path.join(folder, 'package.json'));
  const texts = namesIn(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => path.join(folder, file))
    .filter(isFile)
    .map((file) => fs.readFileSync(file, 'utf8').trim());
  const terms = typeof license === 'string' ? ` (${license})` : '';
  return [`# ${name} ${version}${terms}`, ...texts].join('\n\n');
}

/** Minifying drops the licence comments of code and icons, so one file holds the licences instead. */
export function noticesPlugin(): WebpackPluginFunction {
  const step = {
    name: 'quoin-notices',
    stage: webpack.Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL,
  };
  return (compiler) => {
    compiler.hooks.thisCompilation.tap(step.name, (compilation) => {
      compilation.hooks.processAssets.tap(step, () => {
        const folders = [...compilation.modules].flatMap(
          (module) => packageFolder.exec(module.nameForCondition() ?? '')?.[0] ?? [],
        );
        const notices = [...new Set(folders)]
          .filter((folder) => isFile(path.join(folder, 'package.json')))
          .sort()
          .map(noticeOf);
        compilation.emitAsset(
          'third-party-notices.txt',
          new webpack.sources.RawSource(`${notices.join('\n\n\n')}\n`),
        );
      });
    });
  };
}
