import type { Page } from '@playwright/test';
import { blocksFrom, paragraph } from './support/api';
import { expect, expectAccessible, expectNoSidewaysScroll, picture } from './support/fixtures';
import { manualShot } from './support/manual';
import { ADMIN_PASSWORD } from './support/processes';
import {
  append,
  button,
  draftCount,
  expectHolder,
  saveAndLeave,
  storedTexts,
  test,
  texts,
  title,
} from './support/saving';

const failure = (page: Page) => page.getByRole('alert').filter({ hasText: 'Not saved.' });

/** Holds back requests with this method until the result is called. */
async function holdBack(page: Page, method: string) {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(
    ({ pathname }) => pathname.startsWith('/++api++') && !pathname.includes('@'),
    async (route) => {
      if (route.request().method() === method) await released;
      await route.continue();
    },
  );
  return release;
}

test('Ctrl+S creates once, keeps caret and undo, and loses nothing typed meanwhile @plone', async ({
  admin: page,
  api,
}) => {
  const folder = await api.addPage('Logbook');
  await page.goto(`${folder}/add?type=Document`);
  await title(page).fill('Monday');
  await append(page, 0, 'One');
  const release = await holdBack(page, 'POST');
  await page.keyboard.press('Control+s');
  await page.keyboard.type(' two');
  await page.keyboard.press('Control+s');
  release();
  await expect(page).toHaveURL(`${folder}/monday/edit`);
  await expect.poll(() => storedTexts(api, `${folder}/monday`)).toEqual(['One two']);
  await expectHolder(api, `${folder}/monday`, 'admin');
  await page.keyboard.type('!');
  await expect(texts(page)).toHaveText(['One two!']);
  while (await button(page, 'Undo').isEnabled()) await page.keyboard.press('Control+z');
  await expect(title(page)).toHaveValue('');
  while (await button(page, 'Redo').isEnabled()) await page.keyboard.press('Control+y');
  await saveAndLeave(page);
  expect(await storedTexts(api, `${folder}/monday`)).toEqual(['One two!']);
  expect((await api.get(folder)).items).toHaveLength(1);
  expect(await draftCount(page)).toBe(0);
});

test('a rejected save keeps the lock, and the corrected one renames and unlocks @plone', async ({
  admin: page,
  api,
}) => {
  const folder = await api.addPage('Charts');
  const path = await api.addPage('Draft', [paragraph('Keep')], { container: folder });
  await page.goto(`${path}/edit`);
  await append(page, 0, ' me');
  await button(page, 'Settings').last().click();
  await page.getByLabel('Short name').fill('first-try');
  await page.route(
    `**/++api++${path}`,
    (route) => route.fulfill({ status: 400, json: { message: 'Not today.' } }),
    { times: 1 },
  );
  await button(page, 'Save').click();
  await expect(failure(page)).toHaveText('Not saved. Not today.');
  await expectHolder(api, path, 'admin');
  await page.getByLabel('Short name').fill('final');
  await saveAndLeave(page);
  await expect(page).toHaveURL(`${folder}/final`);
  expect(await storedTexts(api, `${folder}/final`)).toEqual(['Keep me']);
  await expectHolder(api, `${folder}/final`, undefined);
});

test('the lock is refreshed, shown, taken over and released @plone', async ({
  admin: page,
  colleague,
  api,
}) => {
  const path = await api.addPage('Moorings', [paragraph('North quay'), paragraph('South quay')]);
  await colleague.clock.install();
  await colleague.goto(`${path}/edit`);
  await expectHolder(api, path, expect.stringMatching(/^ada/));
  await append(colleague, 0, ' is full');
  const refreshed = colleague.waitForResponse(
    (reply) => reply.url().endsWith('/@lock') && reply.request().method() === 'PATCH',
  );
  await colleague.clock.fastForward(61_000);
  expect((await refreshed).ok()).toBe(true);

  await page.goto(path);
  await expect(page.getByRole('navigation', { name: 'Toolbar' })).toContainText(
    'Ada Quill is editing',
  );
  await page.setViewportSize({ width: 360, height: 700 });
  await expectNoSidewaysScroll(page);
  await page.setViewportSize({ width: 1100, height: 460 });
  await page.getByRole('link', { name: 'Edit', exact: true }).click();
  await expect(page.getByText('Ada Quill is editing this page.')).toBeVisible();
  await expectAccessible(page);
  await manualShot(page, 'saving-lock');
  await button(page, 'Take over').click();
  await expectHolder(api, path, 'admin');
  await append(page, 1, ' is free');
  await page.keyboard.press('Control+s');
  await expect(page.getByText('Saved.', { exact: true }).first()).toBeVisible();

  await button(colleague, 'Save').click();
  await colleague.getByRole('dialog').getByRole('button', { name: 'Take over' }).click();
  await colleague.waitForURL(path);
  expect(await storedTexts(api, path)).toEqual(['North quay is full', 'South quay is free']);
  await expectHolder(api, path, undefined);
  await page.reload();
  await expectHolder(api, path, 'admin');
  await texts(page).first().click();
  await page.close({ runBeforeUnload: true });
  await expectHolder(api, path, undefined);
});

test('without locks, different blocks merge and the editor chooses for the rest @plone', async ({
  admin: page,
  api,
}) => {
  const lines = [
    'Ferries leave at nine',
    'Tickets cost four euros',
    'Dogs travel free',
    'No bicycles',
  ];
  const path = await api.addPage(
    'Crossings',
    lines.map((line) => paragraph(line)),
  );
  await page.route('**/@lock', (route) => route.fulfill({ status: 404, json: {} }));
  await page.goto(`${path}/edit`);
  await append(page, 0, ' and at noon');
  await append(page, 1, ' each way');
  await append(page, 3, ' in summer');
  const { blocks, blocks_layout } = await api.get(path);
  const [, , tickets, dogs, bicycles] = blocks_layout.items;
  await api.call('PATCH', path, {
    description: 'From the harbour',
    blocks: {
      ...blocks,
      [tickets]: paragraph('Tickets cost five euros'),
      [dogs]: paragraph('Dogs pay half'),
      [bicycles]: undefined,
    },
    blocks_layout: { items: blocks_layout.items.slice(0, -1) },
  });
  await page.keyboard.press('Control+s');
  await button(page, 'Not now').click();
  await expect(failure(page)).toContainText('Save again to choose');
  await page.keyboard.press('Control+s');
  await page.getByRole('radio', { name: /five euros/ }).check();
  await expect(button(page, 'Keep the chosen versions')).toBeDisabled();
  await page.getByRole('radio', { name: /in summer/ }).check();
  await expectAccessible(page);
  await manualShot(page.getByRole('dialog'), 'saving-conflict');
  await page.setViewportSize({ width: 360, height: 700 });
  await expectNoSidewaysScroll(page);
  await button(page, 'Keep the chosen versions').click();
  const merged = [
    'Ferries leave at nine and at noon',
    'Tickets cost five euros',
    'Dogs pay half',
    'No bicycles in summer',
  ];
  await expect.poll(() => storedTexts(api, path)).toEqual(merged);
  await expect(texts(page)).toHaveText(merged);
  expect((await api.get(path)).description).toBe('From the harbour');
  while (await button(page, 'Undo').isEnabled()) await page.keyboard.press('Control+z');
  await expect(texts(page)).toHaveText([lines[0]!, 'Tickets cost five euros', 'Dogs pay half']);
});

test('an ended login is renewed over the editor, and the save goes through @plone', async ({
  admin: page,
  api,
}) => {
  const path = await api.addPage('Night watch', [paragraph('All')]);
  await page.goto(`${path}/edit`);
  await expectHolder(api, path, 'admin');
  await append(page, 0, ' quiet');
  await page.context().clearCookies();
  await button(page, 'Save').click();
  await page.getByLabel('Login name').fill('admin');
  await page.getByLabel('Password').fill('wrong');
  await page.keyboard.press('Enter');
  await expect(page.getByText('The login name or the password is wrong.')).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel('Password').fill(ADMIN_PASSWORD);
  await page.keyboard.press('Enter');
  await page.waitForURL(path);
  expect(await storedTexts(api, path)).toEqual(['All quiet']);
});

test('a draft outlives a crash and a second tab, and merges with later changes', async ({
  admin: first,
  api,
  context,
}) => {
  const path = await api.addPage('Storm', [paragraph('Wind'), paragraph('Rain')]);
  // Opening does not wait for a lock that never comes.
  await first.route('**/@lock', () => {});
  await first.goto(`${path}/edit`);
  await append(first, 0, ' rising');
  await expect.poll(() => draftCount(first)).toBe(1);
  const page = await context.newPage();
  await page.goto(`${path}/edit`);
  await append(page, 1, '?');
  await expect.poll(() => draftCount(page)).toBe(2);
  await expect(button(page, 'Restore')).toHaveCount(0);
  await button(page, 'Cancel').click();
  await button(page, 'Discard').click();
  await page.waitForURL(path);
  await expectHolder(api, path, undefined);
  await expect.poll(() => draftCount(page)).toBe(1);

  const crashed = first.waitForEvent('crash');
  (await context.newCDPSession(first)).send('Page.crash').catch(() => {});
  await crashed;
  const { blocks, blocks_layout } = await api.get(path);
  await api.call('PATCH', path, {
    blocks: { ...blocks, [blocks_layout.items[2]]: paragraph('Hail') },
  });
  await page.goto(`${path}/edit`);
  await title(page).fill('Gale');
  await expectAccessible(page);
  await button(page, 'Restore').click();
  await expect(texts(page)).toHaveText(['Wind rising', 'Hail']);
  await saveAndLeave(page);
  expect(await storedTexts(api, path)).toEqual(['Wind rising', 'Hail']);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Gale');
  expect(await draftCount(page)).toBe(0);
});

test('a new page is offered after a reload, Cancel asks first, and logging out clears drafts', async ({
  admin: page,
}) => {
  const asked: string[] = [];
  page.on('dialog', (dialog) => (asked.push(dialog.type()), dialog.accept()));
  await page.goto('/add?type=Document');
  await title(page).fill('Unborn');
  await append(page, 0, 'Last words');
  await page.reload();
  expect(asked).toEqual(['beforeunload']);
  await button(page, 'Restore').waitFor();
  await page.reload();
  await button(page, 'Restore').click();
  await expect(texts(page)).toHaveText(['Last words']);
  await button(page, 'Cancel').click();
  await button(page, 'Keep editing').click();
  await expect(title(page)).toHaveValue('Unborn');
  expect(await draftCount(page)).toBe(1);
  await page.goto('/logout');
  await page.waitForURL('/');
  expect(await draftCount(page)).toBe(0);
});

test('full storage is said, and Save waits for an upload but stops if it fails', async ({
  admin: page,
  api,
}) => {
  const path = await api.addPage('Gallery', [{ '@type': 'image' }]);
  await page.goto(`${path}/edit`);
  await page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size >= 1; key += 1) {
      try {
        localStorage.setItem(String(key), 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await title(page).fill('Full gallery');
  await expect(page.getByText('storage is full or blocked')).toBeVisible();
  for (const works of [false, true]) {
    const release = await holdBack(page, 'POST');
    await page.locator('.q-canvas input[type=file]').setInputFiles(await picture());
    await button(page, 'Save').click();
    await expect(page.getByText('as soon as the uploads have finished')).toBeVisible();
    await page.context().setOffline(!works);
    release();
    if (!works) await expect(failure(page)).toContainText('An upload failed.');
    await page.context().setOffline(false);
  }
  await page.waitForURL(path);
  expect(JSON.stringify((await api.get(path)).blocks)).toContain(`${path}/harbour`);
});

test('validation leads into a nested block, and spares blocks that were not touched', async ({
  admin: page,
  api,
}) => {
  const stops = [{ '@id': 'a' }, { '@id': 'b', wet: true, depth: -1 }];
  const survey = { '@type': 'survey', place: 'Mere', stops };
  const box = { '@type': 'box', ...blocksFrom([{ '@type': 'sighting', species: 'Heron' }]) };
  const path = await api.addPage('Birds', [{ '@type': 'sighting' }, box, survey]);
  await page.goto(`${path}/edit`);
  const species = page.getByRole('textbox', { name: 'Species' });
  await page.getByText('Seen: Heron').click();
  await species.fill('');
  await title(page).click();
  await button(page, 'Save').click();
  await expect(failure(page)).toHaveText(
    'Not saved. Sighting › Species: Required input is missing.',
  );
  await expect(species).toBeFocused();
  await expect(species).toHaveAttribute('aria-invalid', 'true');
  await page.keyboard.type('Egret');
  await expect(failure(page)).toHaveCount(0);
  await page.getByText('Survey of Mere').click();
  await page.getByRole('textbox', { name: 'Place' }).fill('Marsh');
  await page.keyboard.press('Control+s');
  await expect(failure(page)).toContainText('Survey › Stops › #2 › Depth: Enter 0 or more.');
  await expect(page.getByLabel('Depth')).toBeFocused();
  await page.getByLabel('Depth').fill('1');
  await saveAndLeave(page);
  await expect(page.getByText('Seen: Egret')).toBeVisible();
});
