import { randomBytes } from 'node:crypto';
import type { Logger } from 'pino';
import { combineFeatures } from '../core/combineFeatures';
import type { Site } from '../core/context';
import type { Feature } from '../core/Feature';
import { SetupError } from '../storage/errors';
import { migrate } from '../storage/migrate';
import { coreMigrations } from '../storage/migrations';
import { openStorage } from '../storage/openStorage';
import type { StorageOptions } from '../storage/openStorage';
import { readSetting, writeSetting } from '../storage/settings';
import type { Db } from '../storage/tables';

export interface SiteOptions extends StorageOptions {
  /** Signs tokens. If there is none, one is generated and stored. */
  secret?: string;
  publicUrl?: string;
  /** Without one, mail waits in the outbox. */
  smtpUrl?: string;
  logger: Logger;
}

async function storedSecret(db: Db): Promise<string> {
  const stored = await readSetting<string>(db, 'secret');
  if (stored) return stored;
  const secret = randomBytes(32).toString('hex');
  await writeSetting(db, 'secret', secret);
  return secret;
}

/** Opens the database and brings its tables up to date. */
export async function openSite(options: SiteOptions, features: Feature[]): Promise<Site> {
  const combined = combineFeatures(features);
  const storage = await openStorage(options);
  try {
    await migrate(storage, 'quoin', coreMigrations);
    for (const { name, migrations } of features) {
      if (migrations) await migrate(storage, name, migrations);
    }
    const secret = new TextEncoder().encode(options.secret || (await storage.write(storedSecret)));
    return {
      ...combined,
      storage,
      secret,
      logger: options.logger,
      smtpUrl: options.smtpUrl,
      publicUrl: options.publicUrl?.replace(/\/$/, ''),
    };
  } catch (error) {
    await storage.close();
    if (error instanceof SetupError) throw error;
    throw new SetupError(`The database cannot be set up: ${(error as Error).message}.`);
  }
}
