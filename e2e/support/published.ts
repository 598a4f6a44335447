import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from './fixtures';
import { ROOT, startQuoin } from './processes';

export const PUBLISHED = path.join(ROOT, 'e2e/published');

// The add-ons name Volto's versions of React and react-intl as peers. They get the host's.
const INSTALL = ['install', '--no-package-lock', '--legacy-peer-deps', '--ignore-scripts'];

/** Playwright empties `outputDir` before a run, so a mark there outlasts workers but not the run. */
function buildOnce(outputDir: string) {
  const mark = path.join(outputDir, 'published-is-built');
  if (!existsSync(mark)) {
    const options = { cwd: PUBLISHED, stdio: 'inherit' } as const;
    execFileSync('npm', [...INSTALL, '--no-audit', '--no-fund', '--loglevel=error'], options);
    execFileSync(process.execPath, [path.join(ROOT, 'bin/quoin.js'), 'build'], options);
    mkdirSync(outputDir, { recursive: true });
    writeFileSync(mark, '');
  }
  return path.join(PUBLISHED, 'build');
}

/** `test` on a site with the published add-ons. E2E_PUBLISHED_BUILD names a build to use. */
export const publishedTest = test.extend<object, { publishedBuild: string }>({
  publishedBuild: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    ({}, provide, { project }) =>
      provide(process.env.E2E_PUBLISHED_BUILD ?? buildOnce(project.outputDir)),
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
