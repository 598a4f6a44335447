import path from 'node:path';
import type { AddonInfo } from '../../registry/types/config';
import { shown } from '../files';
import type { Project } from '../project';
import type { Addon } from './resolveAddons';

interface Loader {
  addon: string;
  exportName: string;
  file: string;
  askedBy?: string;
}

export function loadersOf({ root, addons, ownConfig }: Project): Loader[] {
  const loaders: Loader[] = addons.flatMap(({ name, main, loaders }) =>
    [...loaders].map(([exportName, askedBy]) => ({ addon: name, exportName, file: main, askedBy })),
  );
  if (!ownConfig) return loaders;
  return [
    ...loaders,
    { addon: path.relative(root, ownConfig), exportName: 'default', file: ownConfig },
  ];
}

function infoOf({ name, version, description }: Addon): AddonInfo {
  return { name, version, description };
}

/** The source of `quoin-generated/addons`. */
export function loaderModule(project: Project): string {
  const quote = JSON.stringify;
  const loaders = loadersOf(project);
  return [
    ...loaders.map(
      ({ exportName, file }, index) =>
        `import { ${exportName} as quoinLoader${index} } from ${quote(file)};`,
    ),
    'export default [',
    ...loaders.map(
      ({ addon, exportName }, index) =>
        `  { addon: ${quote(addon)}, exportName: ${quote(exportName)}, load: quoinLoader${index} },`,
    ),
    '];',
    `export const addonsInfo = ${quote(project.addons.map(infoOf))};\n`,
  ].join('\n');
}

/** Rewords webpack's complaint about an import in that module. Undefined for any other message. */
export function explainMissingLoader(project: Project, message: string): string | undefined {
  const index = /\(imported as 'quoinLoader(\d+)'\) was not found/.exec(message)?.[1];
  const loader = index === undefined ? undefined : loadersOf(project)[Number(index)];
  if (!loader) return undefined;
  const { addon, exportName, file, askedBy } = loader;
  const subject = askedBy ? `The add-on "${addon}"` : `The project's configuration`;
  const listing = askedBy ? ` It is listed in ${askedBy}.` : '';
  return exportName === 'default'
    ? `${subject} has no default export.${listing}\n` +
        `Add "export default (config) => config" to ${shown(file)}.`
    : `${subject} has no export "${exportName}". It is asked for in ${askedBy}.\n` +
        `Export a function of that name from ${shown(file)}, or correct "${addon}:${exportName}".`;
}
