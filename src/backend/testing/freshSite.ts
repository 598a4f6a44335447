import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pino from 'pino';
import { createUser } from '../access/users';
import type { Feature } from '../core/Feature';
import { coreFeatures } from '../features';
import { dispatch } from '../http/dispatch';
import type { BackendRequest } from '../protocol';
import { firstRun } from '../setup/firstRun';
import { openSite } from '../setup/openSite';
import { itemAt } from '../storage/tree';
import { basic, clientOf } from './client';
import { emptySchema } from './emptySchema';

export const PASSWORD = 'a long: pässword';

const cleanUps: Array<() => Promise<void>> = [];

afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

/** Options for an empty database. `QUOIN_TEST_DATABASE_URL` selects the engine for every test. */
export async function emptyDatabase() {
  const dataDir = await mkdtemp(join(tmpdir(), 'quoin-test-'));
  cleanUps.push(() => rm(dataDir, { recursive: true, force: true }));
  const server = process.env.QUOIN_TEST_DATABASE_URL;
  const schema = server ? await emptySchema(server) : undefined;
  if (schema) cleanUps.push(schema.drop);
  return {
    dataDir,
    databaseUrl: schema?.url,
    logger: pino({ level: 'error' }),
  };
}

/** A site with only its root and `admin`. It is removed when the test file ends. */
export async function freshSite(features: Feature[] = []) {
  const site = await openSite(await emptyDatabase(), [...coreFeatures, ...features]);
  cleanUps.push(() => site.storage.close());
  await firstRun(site, { adminPassword: PASSWORD, sampleSite: false });
  const backend = { handle: (request: BackendRequest) => dispatch(site, request) };

  return {
    site,
    backend,
    anonymous: clientOf(backend),
    admin: clientOf(backend, basic('admin', PASSWORD)),
    async addUser(id: string, roles: string[] = ['Member']) {
      await site.storage.write((db) => createUser(db, { id, password: PASSWORD, roles }));
      return clientOf(backend, basic(id, PASSWORD));
    },
    grant: (path: string, principal: string, role: string) =>
      site.storage.write(async (db) => {
        const item = await itemAt(db, path);
        await db.insertInto('local_roles').values({ item_id: item!.id, principal, role }).execute();
      }),
  };
}

export type TestSite = Awaited<ReturnType<typeof freshSite>>;
