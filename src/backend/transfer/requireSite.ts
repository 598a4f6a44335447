import type { Storage } from '../storage/Storage';
import { TransferError } from './TransferError';

/** A mistyped data folder must not yield an empty copy that passes for a good one. */
export async function requireSite({ reader }: Storage): Promise<void> {
  const tables = await reader.introspection.getTables();
  const hasItems =
    tables.some(({ name }) => name === 'items') &&
    (await reader.selectFrom('items').select('id').limit(1).executeTakeFirst());
  if (hasItems) return;
  throw new TransferError(
    'This database has no site. Check QUOIN_DATA_DIR and QUOIN_DATABASE_URL.',
  );
}
