import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { open } from './support/fixtures';
import { freePort, launch, ROOT, scratchFolder } from './support/processes';

const note = (text: string) => `import './note.css';
export default function Note() { return <p id="note">${text}</p>; }`;

const configuration = (count: number) => `import Note from './Note';
export default function applyConfig(config) {
  config.settings.appExtras.push(...Array(${count}).fill({ match: '', component: Note }));
  return config;
}`;

test('quoin start follows changes to an add-on, and leaves nothing running', async ({ page }) => {
  test.setTimeout(300_000);
  const project = scratchFolder();
  const save = (name: string, text: string) => {
    mkdirSync(path.dirname(path.join(project, name)), { recursive: true });
    writeFileSync(path.join(project, name), text);
  };
  save('package.json', '{ "addons": ["notes"] }');
  save('addons/notes/package.json', '{ "name": "notes" }');
  save('addons/notes/src/index.js', configuration(1));
  save('addons/notes/src/Note.js', note('First'));
  save('addons/notes/src/note.css', '#note { order: 1 }');

  const port = await freePort();
  const url = `http://127.0.0.1:${port}/`;
  const quoin = await launch({
    args: [path.join(ROOT, 'bin/quoin.js'), 'start'],
    cwd: project,
    env: { PORT: String(port) },
    ready: (output) => output.includes('running at'),
    seconds: 180,
  });
  const eventually = expect.configure({ timeout: 45_000 });
  const html = async () => (await fetch(url)).text();

  try {
    await open(page, url);
    await page.evaluate(() => (document.documentElement.dataset.sameVisit = 'yes'));

    await test.step('a component and its styles change in place', async () => {
      save('addons/notes/src/Note.js', note('Second'));
      await eventually(page.locator('#note')).toHaveText('Second');
      expect(await html()).toContain('<p id="note">Second</p>');
      save('addons/notes/src/note.css', '#note { order: 2 }');
      await eventually(page.locator('#note')).toHaveCSS('order', '2');
      await expect(page.locator('html')).toHaveAttribute('data-same-visit', 'yes');
    });

    await test.step('a syntax error is reported, and then mended', async () => {
      save('addons/notes/src/Note.js', 'export default <p');
      await eventually.poll(quoin.output).toContain('Note.js (add-on "notes")');
      save('addons/notes/src/Note.js', note('Third'));
      await eventually(page.locator('#note')).toHaveText('Third');
    });

    await test.step('a shadow comes, changes and goes', async () => {
      const shadow = 'src/customizations/volto/components/theme/Footer/Footer.jsx';
      const footer = page.getByRole('contentinfo');
      for (const text of ['Ebb', 'Flood']) {
        save(shadow, `export default function Footer() { return <footer>${text}</footer>; }`);
        await eventually(footer).toHaveText(text);
      }
      expect(await html()).toContain('<footer>Flood</footer>');
      rmSync(path.join(project, shadow));
      await eventually(footer).toContainText('Log in');
    });

    await test.step('a change of configuration reloads the page', async () => {
      save('addons/notes/src/index.js', configuration(2));
      await eventually(page.locator('#note')).toHaveCount(2);
    });

    await test.step('a changed list of add-ons is announced', async () => {
      save('package.json', '{ "addons": [] }');
      await eventually.poll(quoin.output).toContain('Stop and start again');
    });
  } finally {
    // This waits for the output to close, which it does only when every child has ended.
    await quoin.stop();
  }
  await expect(html()).rejects.toThrow('fetch failed');
});
