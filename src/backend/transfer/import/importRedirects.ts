import { addAlias } from '../../features/aliases/addAlias';
import { itemAt } from '../../storage/tree';
import { textOf } from '../format/values';
import type { ImportContext } from './ImportContext';

export async function importRedirects(
  { db, folder, notes }: ImportContext,
  sitePath: string | undefined,
): Promise<void> {
  const inSite = (path: string): string =>
    sitePath && path.startsWith(`${sitePath}/`)
      ? path.slice(sitePath.length)
      : path.replace(/^\/[^/]*/, '');

  for await (const { key, value } of folder.entries('redirects.json', 'object')) {
    const [from, to] = [inSite(key), textOf(value)];
    const target = to && (await itemAt(db, inSite(to)));
    if (!target) notes.add('dropped', 'Redirects to items that are not in the export', from);
    else if (!from.startsWith('/') || (await itemAt(db, from))) {
      notes.add('dropped', 'Redirects from an address that is invalid or in use', from);
    } else await addAlias(db, from, target, { manual: false });
  }
}
