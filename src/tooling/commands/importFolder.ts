import { ExportFolder } from '../../backend/transfer/import/ExportFolder';
import { importSite } from '../../backend/transfer/import/importSite';
import { explained } from './transfer/explained';
import { progressBar } from './transfer/progressBar';
import { settingsOfEnvironment, withSite } from './withSite';

interface ImportOptions {
  replace?: boolean;
  language?: string;
  verbose?: boolean;
}

export async function importFolder(
  dir: string,
  { verbose, ...options }: ImportOptions,
): Promise<void> {
  const { progress, clear } = progressBar(process.stderr);
  const print = (line: string): void => {
    clear();
    // Names come from the export, and a terminal would obey their control characters.
    console.log(line.replace(/\p{Cc}/gu, '?'));
  };
  const { adminPassword } = settingsOfEnvironment();
  const { items, language, notes, generatedAdminPassword } = await ExportFolder.open(dir)
    .then((folder) =>
      withSite((site) =>
        importSite(site, folder, {
          ...options,
          adminPassword,
          progress,
          onNote: verbose ? print : undefined,
        }),
      ),
    )
    .finally(clear)
    .catch(explained('Nothing was imported.'));

  print(
    `Imported ${items} ${items === 1 ? 'item' : 'items'}, with "${language}" as the default language.`,
  );
  notes.forEach(print);
  if (generatedAdminPassword)
    print(`Log in as admin. The password is shown this once: ${generatedAdminPassword}`);
}
