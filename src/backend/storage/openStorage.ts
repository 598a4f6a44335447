import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { SetupError } from './errors';
import { openPostgres } from './postgres/openPostgres';
import { openSqlite } from './sqlite/openSqlite';
import type { Storage } from './Storage';

export interface StorageOptions {
  dataDir: string;
  databaseUrl?: string;
}

// No message may repeat the URL, which holds the password.
async function onPostgres(url: string): Promise<Storage> {
  if (!/^postgres(ql)?:\/\//.test(url) || !URL.canParse(url) || url.includes('#')) {
    throw new SetupError(
      'QUOIN_DATABASE_URL has to look like postgres://user:password@host:5432/database. ' +
        'Percent-encode any of / ? # % in the password.',
    );
  }
  try {
    return await openPostgres(url);
  } catch (error) {
    throw new SetupError(
      `The PostgreSQL database cannot be opened: ${(error as Error).message}. Check QUOIN_DATABASE_URL.`,
    );
  }
}

async function onSqlite(dataDir: string): Promise<Storage> {
  const file = join(dataDir, 'site.db');
  try {
    // The database holds password hashes and the token secret.
    await mkdir(dataDir, { recursive: true, mode: 0o700 });
    return openSqlite(file);
  } catch (error) {
    throw new SetupError(
      `The database ${file} cannot be opened: ${(error as Error).message}. ` +
        'QUOIN_DATA_DIR has to be a folder that Quoin may write to.',
    );
  }
}

export function openStorage({ dataDir, databaseUrl }: StorageOptions): Promise<Storage> {
  return databaseUrl ? onPostgres(databaseUrl.trim()) : onSqlite(dataDir);
}
