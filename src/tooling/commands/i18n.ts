import { shown } from '../files';
import { compileCatalogues } from '../i18n/compile';
import { updateCatalogues } from '../i18n/update';
import { loadProject } from '../project';
import { loadEnvironment } from '../razzle/environment';

export async function i18n(): Promise<void> {
  loadEnvironment('development');
  const project = loadProject();
  const { total, translated } = await updateCatalogues(project.root);
  console.log(`Extracted to locales/volto.pot: ${total} messages`);
  for (const { file, count } of translated)
    console.log(`Updated ${shown(file)}: ${count} of ${total} translated`);
  for (const tag of compileCatalogues(project).keys()) console.log(`Compiled locales/${tag}.json`);
}
