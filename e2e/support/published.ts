import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { test } from './fixtures';
import { ROOT, startQuoin } from './processes';

export const PUBLISHED = path.join(ROOT, 'e2e/published');

/**
 * The first worker to make the folder builds, and the others wait for it. Playwright empties
 * `outputDir` before a run, so the marks outlast workers but not the run.
 */
async function buildOnce(outputDir: string) {
  const begun = path.join(outputDir, 'published-build');
  const ended = path.join(begun, 'ended');
  mkdirSync(outputDir, { recursive: true });
  if (mkdirSync(begun, { recursive: true })) {
    let failure = '';
    try {
      // Its install ignores peers: the add-ons name Volto's React and react-intl, and get the host's.
      execFileSync('npm', ['run', 'build'], { cwd: PUBLISHED, stdio: 'inherit' });
    } catch (error) {
      failure = String(error);
    }
    writeFileSync(`${ended}.part`, failure);
    renameSync(`${ended}.part`, ended);
  }
  while (!existsSync(ended)) await sleep(200);
  const failure = readFileSync(ended, 'utf8');
  if (failure) throw new Error(failure);
  return path.join(PUBLISHED, 'build');
}

/** `test` on a site with the published add-ons. E2E_PUBLISHED_BUILD names a build to use. */
export const publishedTest = test.extend<object, { publishedBuild: string }>({
  publishedBuild: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide, { project }) =>
      provide(process.env.E2E_PUBLISHED_BUILD ?? (await buildOnce(project.outputDir))),
    { scope: 'worker', timeout: 600_000 },
  ],
  site: [
    async ({ publishedBuild }, provide) => {
      const site = await startQuoin({}, publishedBuild);
      await provide(site);
      await site.stop();
    },
    { scope: 'worker' },
  ],
});
