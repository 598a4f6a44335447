import { execFileSync } from 'node:child_process';
import path from 'node:path';
import type { FullConfig } from '@playwright/test';
import { PROJECT, ROOT, startPlone } from './processes';

/** Builds the test project, unless E2E_BUILD names a build, and starts Plone if tests need it. */
export default async function setup({ metadata }: FullConfig) {
  const plone = metadata.plone && !process.env.E2E_PLONE ? await startPlone() : undefined;
  if (plone) process.env.E2E_PLONE = plone.url;
  try {
    if (!process.env.E2E_BUILD) {
      execFileSync(process.execPath, [path.join(ROOT, 'bin/quoin.js'), 'build'], {
        cwd: PROJECT,
        stdio: 'inherit',
      });
    }
  } catch (error) {
    await plone?.stop();
    throw error;
  }
  return () => plone?.stop();
}
