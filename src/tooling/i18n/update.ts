import path from 'node:path';
import { writeIfChanged } from '../files';
import { extractMessages } from './extract';
import { findPoFiles } from './findPoFiles';
import { entriesOf, readPo, translationOf } from './readPo';
import { template, updatedPo } from './writePo';

export interface Coverage {
  total: number;
  translated: Array<{ file: string; count: number }>;
}

/** Writes `locales/volto.pot`, and brings each language's `volto.po` in line with it. */
export async function updateCatalogues(root: string): Promise<Coverage> {
  // All are read before any is written, so that a broken one stops the run with nothing changed.
  const catalogues = findPoFiles(root)
    .map(({ file }) => ({ file, old: readPo(file) }))
    .filter(({ file }) => path.basename(file) === 'volto.po');
  const messages = await extractMessages(root);
  writeIfChanged(path.join(root, 'locales/volto.pot'), template(messages));
  const translated = catalogues.map(({ file, old }) => {
    writeIfChanged(file, updatedPo(messages, old));
    return { file, count: entriesOf(readPo(file)).filter(translationOf).length };
  });
  return { total: messages.length, translated };
}
