import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { openSqlite } from './sqlite/openSqlite';
import type { Storage } from './Storage';

export interface StorageOptions {
  dataDir: string;
  databaseUrl?: string;
}

export async function openStorage({ dataDir, databaseUrl }: StorageOptions): Promise<Storage> {
  if (databaseUrl) {
    throw new Error('QUOIN_DATABASE_URL is set, but only SQLite is supported. Unset it.');
  }
  // The database holds password hashes and the token secret.
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  return openSqlite(join(dataDir, 'site.db'));
}
