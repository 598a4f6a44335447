import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { ADMIN_PASSWORD, ROOT, scratchFolder } from './processes';

export const DEMO_SITE = path.resolve(ROOT, '../shared/data/plone-demo-site');

/** Runs the real command, and resolves to what it printed. */
export async function quoin(args: string[], env: Record<string, string>) {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [path.join(ROOT, 'bin/quoin.js'), ...args],
    {
      cwd: ROOT,
      env: { ...process.env, QUOIN_ADMIN_PASSWORD: ADMIN_PASSWORD, QUOIN_DATABASE_URL: '', ...env },
    },
  );
  return stdout;
}

/** Imports Plone's demo site into a new data folder. The result is an `env` for `startQuoin`. */
export async function importDemoSite(more: Record<string, string> = {}) {
  if (!existsSync(DEMO_SITE))
    throw new Error(`These tests need an export of Plone's demo site in ${DEMO_SITE}.`);
  const env: Record<string, string> = { QUOIN_DATA_DIR: scratchFolder(), ...more };
  await quoin(['import', DEMO_SITE], env);
  return env;
}
