import fs from 'node:fs';
import path from 'node:path';
import { backendFiles, backendModule } from './addons/backendModule';
import { loaderModule } from './addons/loaderModule';
import { writeIfChanged } from './files';
import { compileCatalogues } from './i18n/compile';
import type { Project } from './project';
import { copyPublicFiles } from './publicFiles';

/** One build of a project. */
export interface Site extends Project {
  development: boolean;
  /** Holds the `quoin-generated/*` modules. */
  generated: string;
  /** Receives server.js, loadable-stats.json and public/. */
  output: string;
}

export function generateLocales(site: Site): void {
  const entries = [...compileCatalogues(site)].map(([tag, messages]) => {
    writeIfChanged(path.join(site.generated, `catalogues/${tag}.json`), JSON.stringify(messages));
    return `  '${tag}': () => import(/* webpackChunkName: "locale-${tag}" */ './catalogues/${tag}.json'),\n`;
  });
  writeIfChanged(
    path.join(site.generated, 'locales.js'),
    `export default {\n${entries.join('')}};\n`,
  );
}

/** Builds with different names can run at the same time. */
export function prepareSite(project: Project, name: string, development: boolean): Site {
  const folder = path.join(project.root, '.quoin', name);
  const generated = path.join(folder, 'generated');
  const output = path.join(folder, 'output');
  const site = { ...project, development, generated, output };

  fs.rmSync(output, { recursive: true, force: true });
  // Keeps server.js runnable in a project whose own package.json says "type": "module".
  writeIfChanged(path.join(output, 'package.json'), '{ "type": "commonjs" }\n');
  copyPublicFiles(project, path.join(output, 'public'));
  writeIfChanged(path.join(generated, 'addons.js'), loaderModule(project));
  writeIfChanged(path.join(generated, 'backends.js'), backendModule(backendFiles(project)));
  generateLocales(site);
  return site;
}
