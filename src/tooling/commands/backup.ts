import { openStorage } from '../../backend/storage/openStorage';
import { backUp } from '../../backend/transfer/backUp';
import { explained } from './transfer/explained';
import { settingsOfEnvironment } from './withSite';

export async function backup(file: string, { overwrite }: { overwrite?: boolean }): Promise<void> {
  // Not `withSite`: a backup taken before an upgrade must not run that upgrade's migrations.
  const storage = await openStorage(settingsOfEnvironment());
  const bytes = await backUp(storage, file, overwrite)
    .finally(() => storage.close())
    .catch(explained('No backup was written.'));
  console.log(`Wrote ${file} (${(bytes / 1e6).toFixed(1)} MB).`);
}
