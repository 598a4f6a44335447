import { exportSite } from '../../backend/transfer/export/exportSite';
import { explained } from './transfer/explained';
import { progressBar } from './transfer/progressBar';
import { withSite } from './withSite';

export async function exportFolder(dir: string): Promise<void> {
  const { progress, clear } = progressBar(process.stderr);
  const items = await withSite((site) => exportSite(site, dir, progress))
    .finally(clear)
    .catch(explained('Nothing was exported.'));
  console.log(`Exported ${items} ${items === 1 ? 'item' : 'items'} to ${dir}.`);
  console.log(
    "Old versions, the bin, settings, portraits and add-ons' tables are only in a backup.",
  );
}
