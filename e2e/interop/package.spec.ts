import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify, stripVTControlCharacters } from 'node:util';
import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { adminApi } from '../support/api';
import { expectAccessible, open } from '../support/fixtures';
import { ADMIN_PASSWORD, freePort, launch, ROOT, scratchFolder } from '../support/processes';

// What `npm run` hands down would point at this checkout, and its bin folder would hide a missing tool.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(legacy|omit|local)/.test(name)),
  ),
  PATH: process.env
    .PATH!.split(path.delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(path.delimiter),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

async function run(cwd: string, command: string, ...args: string[]) {
  const { stdout, stderr } = await promisify(execFile)(command, args, { cwd, env }).catch((error) =>
    Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
  );
  return stripVTControlCharacters(stdout + stderr);
}

const read = (...names: string[]) => fs.readFileSync(path.join(...names), 'utf8');
const manifestOf = (folder: string) => JSON.parse(read(folder, 'package.json'));

/** Installs Quoin from `source`, and has it create a site with an add-on. */
async function createSite(source: string) {
  const tools = scratchFolder();
  const site = path.join(scratchFolder(), 'Harbour site');
  fs.writeFileSync(path.join(tools, 'package.json'), '{}');
  await run(tools, 'npm', 'install', '--legacy-peer-deps', source);
  await run(tools, 'node_modules/.bin/quoin', 'create', 'site', site);
  expect(manifestOf(site).addons).toEqual(manifestOf(ROOT).addons);

  // The site's install then has only the difference to fetch.
  fs.renameSync(path.join(tools, 'node_modules'), path.join(site, 'node_modules'));
  await run(site, 'npm', 'install');
  await run(site, 'npm', 'run', 'quoin', 'create', 'addon', '@harbour/tide-table');
  return site;
}

/** Runs a script of the site, and puts the add-on's block on a page. */
async function serve(site: string, script: string) {
  const port = await freePort();
  // A signal would stop at npm's shell, so the shell becomes the script's command.
  const server = await launch({
    command: 'sh',
    args: ['-c', `exec ${manifestOf(site).scripts[script]}`],
    cwd: site,
    env: {
      PATH: `${path.join(site, 'node_modules/.bin')}${path.delimiter}${env.PATH}`,
      PORT: String(port),
      QUOIN_ADMIN_PASSWORD: ADMIN_PASSWORD,
    },
    ready: (output) => output.includes('running at'),
    seconds: 300,
  });
  running.push(server);
  const url = `http://127.0.0.1:${port}`;
  const block = { '@type': 'harbourTideTableNote', text: 'Spring tide', tone: 'warning' };
  return url + (await (await adminApi(url)).addPage('Tides', [block]));
}

const running: Array<{ stop: () => Promise<void> }> = [];
test.afterEach(() => Promise.all(running.splice(0).map(({ stop }) => stop())));

async function fromTarball() {
  const folder = scratchFolder();
  await run(ROOT, 'npm', 'pack', '--pack-destination', folder);
  const site = await createSite(path.join(folder, fs.readdirSync(folder)[0]!));
  fs.rmSync(folder, { recursive: true });
  return site;
}

async function buildFromTarball(page: Page) {
  const site = await test.step('install and create', fromTarball);
  const addon = path.join(site, 'addons/@harbour/tide-table');
  const installed = path.join(site, 'node_modules/quoin-cms');
  expect(manifestOf(site).dependencies['quoin-cms']).toMatch(/^file:vendor\/quoin-cms-.*\.tgz$/);
  const shipped = fs.readdirSync(installed, { recursive: true, encoding: 'utf8' });
  const unwanted = /^(e2e|bench)|^(src|addons)\/.*(\.test\.|\/testing\/)/;
  expect(shipped.filter((name) => unwanted.test(name))).toEqual([]);

  await test.step('types and tests', async () => {
    fs.cpSync(path.join(__dirname, 'package'), path.join(site, 'src'), { recursive: true });
    expect(await run(site, 'npm', 'test')).toMatch(/Tests: +3 passed/);
    const checked = await run(site, 'node_modules/.bin/tsc', '--listFilesOnly');
    expect(checked).toContain('quoin-cms/types/editor/index.d.ts');
    expect(checked).not.toContain('quoin-cms/src/');
  });

  await test.step('translations', async () => {
    expect(await run(addon, 'npm', 'run', 'i18n')).toContain('6 of 6 translated');
    await run(site, 'npm', 'run', 'i18n');
    expect(read(site, 'locales/de.json')).toContain('Warnung');
  });

  await test.step('production', async () => {
    expect(await run(site, 'npm', 'run', 'build')).not.toContain('Warning');
    const url = await serve(site, 'start:prod');
    expect(await (await fetch(url)).text()).toContain('<p>Spring tide</p>');
    await open(page, url);
    await expect(page.getByRole('note')).toHaveCSS('border-left-width', '4px');
    await expectAccessible(page);
  });
}

async function developFromGit(page: Page) {
  const commit = (await run(ROOT, 'git', 'rev-parse', 'HEAD')).trim();
  const source = `git+${pathToFileURL(ROOT)}#${commit}`;
  const site = await test.step('install and create', () => createSite(source));
  expect(manifestOf(site).dependencies).toEqual({ 'quoin-cms': source });
  expect(read(site, 'node_modules/quoin-cms/types/index.d.ts')).toContain('defineBlock');

  await open(page, await test.step('start', () => serve(site, 'start')));
  await page.evaluate(() => (document.documentElement.dataset.sameVisit = 'yes'));
  const view = path.join(site, 'addons/@harbour/tide-table/src/NoteView.tsx');
  fs.writeFileSync(view, read(view).replace('</strong>', ' ahoy</strong>'));
  await expect(page.getByRole('note')).toContainText('ahoy', { timeout: 60_000 });
  await expect(page.locator('html')).toHaveAttribute('data-same-visit', 'yes');
}

// A second try would take several minutes.
test.describe.configure({ retries: 0 });

test('installed from a tarball and from git, Quoin creates sites and add-ons that work', async ({
  context,
}) => {
  test.setTimeout(1_800_000);
  // Side by side, since an install keeps one core busy. Both end before their servers are stopped.
  const outcomes = await Promise.allSettled([
    test.step('a tarball: test, build, serve', async () =>
      buildFromTarball(await context.newPage())),
    test.step('a git URL: start, hot reload', async () => developFromGit(await context.newPage())),
  ]);
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
});
