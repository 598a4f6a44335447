import path from 'node:path';
import type { GetTextTranslation } from 'gettext-parser';
import { namesIn, quoinRoot, writeIfChanged } from '../files';
import type { Project } from '../project';
import { reasonOf } from '../UserError';
import { findPoFiles } from './findPoFiles';
import { entriesOf, readPo, translationOf } from './readPo';

export type Messages = Record<string, string>;

/** The folders whose `locales/` count, weakest first. Quoin is weakest even as its own project. */
export function translationRoots({ root, addons }: Project): string[] {
  return [...new Set([quoinRoot, ...addons.map((addon) => addon.root), root])];
}

/** A broken file of an installed package is not the project's to mend, so it does not stop a build. */
function usableEntries(file: string): GetTextTranslation[] {
  try {
    return entriesOf(readPo(file));
  } catch (error) {
    if (!file.split(path.sep).includes('node_modules')) throw error;
    console.warn(`Warning: ${reasonOf(error)} That file's translations are left out.`);
    return [];
  }
}

/** Merges the catalogues by language tag, and saves them in the project's `locales/` if it has one. */
export function compileCatalogues(project: Project): Map<string, Messages> {
  const files = translationRoots(project).flatMap(findPoFiles);
  const tags = [quoinRoot, project.root].flatMap(findPoFiles).map(({ tag }) => tag);
  const locales = path.join(project.root, 'locales');
  const catalogues = new Map<string, Messages>();

  for (const tag of new Set(tags.sort())) {
    const texts = files
      .filter((file) => file.tag === tag)
      .flatMap(({ file }) => usableEntries(file))
      .map((entry) => [entry.msgid, translationOf(entry)] as const)
      .filter(([, text]) => text);
    const messages = Object.fromEntries(texts);
    catalogues.set(tag, messages);
    if (namesIn(locales).length > 0) {
      writeIfChanged(path.join(locales, `${tag}.json`), `${JSON.stringify(messages, null, 2)}\n`);
    }
  }
  return catalogues;
}
