import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import pino from 'pino';
import { createBackend } from '../../src/backend/createBackend';
import { BASE, basic, clientOf } from '../../src/backend/testing/client';
import { DEMO_SITE, importDemoSite, quoin } from '../support/demoSite';
import { startPostgres, type Postgres } from '../support/postgres';
import { ADMIN_PASSWORD, scratchFolder } from '../support/processes';

type Env = Record<string, string>;

const read = (folder: string, name: string) => readFileSync(path.join(folder, 'content', name));
const json = (folder: string, name: string) => JSON.parse(read(folder, name).toString());
const itemsIn = (folder: string) =>
  json(folder, '__metadata__.json')._data_files_.map((name: string) => json(folder, name));
const pathOf = (item: Env) => (item['@type'] === 'Plone Site' ? '/' : item['@id']!);

async function withAdmin<Result>(
  env: Env,
  work: (admin: ReturnType<typeof clientOf>) => Promise<Result>,
) {
  const backend = await createBackend({
    dataDir: env.QUOIN_DATA_DIR!,
    databaseUrl: env.QUOIN_DATABASE_URL,
    logger: pino({ level: 'error' }),
  });
  const login = await clientOf(backend, basic('admin', ADMIN_PASSWORD)).post('/@login', {
    login: 'admin',
    password: ADMIN_PASSWORD,
  });
  return work(clientOf(backend, `Bearer ${login.json.token}`)).finally(() => backend.close());
}

async function exportOf(env: Env) {
  const folder = scratchFolder();
  await quoin(['export', folder], env);
  return folder;
}

/** Each site's admin has a password hash of its own. */
function digests(folder: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return Object.fromEntries(
    files.map(({ parentPath, name }) => {
      const text = readFileSync(path.join(parentPath, name), 'latin1').replace(
        /scrypt\$[\w$]+/,
        '',
      );
      return [
        path.relative(folder, path.join(parentPath, name)),
        createHash('sha256').update(text).digest('hex'),
      ];
    }),
  );
}

/** Stored blocks as a reader gets them: links resolved, and without what is copied from their targets. */
function asRead(blocks: unknown, paths: Map<string, string>) {
  return JSON.parse(JSON.stringify(blocks ?? {}), (key, value) => {
    if (key === 'image_scales') return undefined;
    if (value?.['@type'] === 'teaser' && value.overwrite === false) {
      const { href, ...own } = value;
      for (const copied of ['title', 'description', 'head_title']) delete own[copied];
      return { ...own, target: href?.[0]?.['@id'] };
    }
    if (value?.['@type'] === 'teaser')
      return { overwrite: true, ...value, href: value.href?.[0]?.['@id'] };
    // Of a target that is gone, a reader is told nothing. The reviver has resolved all others by now.
    if (value?.['@id']?.includes('resolveuid/')) return { '@id': value['@id'] };
    const uid = typeof value === 'string' && /resolveuid\/(\w+)/.exec(value)?.[1];
    return uid && paths.has(uid)
      ? value.replace(/^.*resolveuid\/\w+/, BASE + paths.get(uid))
      : value;
  });
}

for (const engine of ['SQLite', 'PostgreSQL']) {
  test.describe(engine, () => {
    let postgres: Postgres | undefined;
    let env: Env;
    const emptySite = (): Env => ({
      QUOIN_DATA_DIR: scratchFolder(),
      ...(postgres && { QUOIN_DATABASE_URL: postgres.newDatabase() }),
    });
    test.beforeAll(async () => {
      if (engine === 'PostgreSQL') postgres = await startPostgres();
      env = await importDemoSite(emptySite());
    });
    test.afterAll(() => postgres?.stop());

    test('every item of the demo site reads back, in order, with its blocks and files', async () => {
      const items = itemsIn(DEMO_SITE);
      const { ordering } = json(DEMO_SITE, '__metadata__.json');
      const paths = new Map<string, string>(items.map((item: Env) => [item.UID, pathOf(item)]));
      expect(items.length).toBeGreaterThan(50);
      await withAdmin(env, async (admin) => {
        for (const item of items) {
          const { json: got } = await admin.get(`${pathOf(item)}?b_size=100`);
          const own = [
            '@type',
            'title',
            'description',
            'review_state',
            'creators',
            'effective',
            'blocks_layout',
          ];
          for (const key of pathOf(item) === '/' ? own : [...own, 'UID', 'created', 'modified']) {
            expect(got[key], `${key} of ${item['@id']}`).toEqual(item[key]);
          }
          const stored = asRead(item.blocks, paths);
          expect(asRead(got.blocks, paths), item['@id']).toEqual(stored);
          const places = (got.items ?? []).map(
            (child: Env) =>
              ordering[items.find((each: Env) => BASE + each['@id'] === child['@id']).UID],
          );
          expect(places).toEqual([...places].sort((one, other) => one - other));
          if (!item.image) continue;
          const { bytes } = await admin.get(got.image.download);
          expect(bytes.equals(read(DEMO_SITE, item.image.blob_path)), item['@id']).toBe(true);
        }
      });
    });

    test('an export has the very same blocks, and imports as the same site', async () => {
      const first = await exportOf(env);
      for (const { UID, blocks } of itemsIn(DEMO_SITE))
        expect(json(first, `${UID}/data.json`).blocks).toEqual(blocks);
      const copy = emptySite();
      await quoin(['import', first], copy);
      expect(digests(await exportOf(copy))).toEqual(digests(first));
    });

    test('a backup taken during a stream of writes restores as a whole site', async () => {
      const [live, restored] = [await importDemoSite(emptySite()), emptySite()];
      const file = path.join(restored.QUOIN_DATA_DIR!, postgres ? 'site.dump' : 'site.db');
      const written: string[] = [];
      await withAdmin(live, async (admin) => {
        const { '@id': log } = await admin.add('/', { title: 'Log' });
        let running = true;
        const write = async () =>
          written.push((await admin.add(log, { title: `Entry ${written.length}` })).title);
        await write();
        const backup = quoin(['backup', file], live).finally(() => (running = false));
        while (running) await write().then(() => new Promise((next) => setTimeout(next, 5)));
        await backup;
      });
      if (postgres)
        execFileSync('pg_restore', [
          '--no-owner',
          '--single-transaction',
          `--dbname=${restored.QUOIN_DATABASE_URL}`,
          file,
        ]);
      await withAdmin(restored, async (admin) => {
        const titles = await admin.titles('/log?b_size=10000');
        expect(titles.length).toBeGreaterThan(1);
        expect(titles).toEqual(written.slice(0, titles.length));
        expect(await admin.titles('/log/@search?SearchableText=entry&b_size=10000')).toHaveLength(
          titles.length,
        );
        await admin.add('/log', { title: 'Restored' });
      });
      if (postgres)
        await expect(quoin(['backup', `${file}2`], { ...live, PATH: '' })).rejects.toThrow(
          'pg_dump is not on the PATH',
        );
    });
  });
}
