import type { Locator, Page } from '@playwright/test';
import { dragOver, grab } from './support/dragging';
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  open,
  picture,
  test,
} from './support/fixtures';
import { expandForm, field, save } from './support/forms';
import { manualShot } from './support/manual';

test.use({ timezoneId: 'Europe/Berlin', locale: 'en-US' });

const button = (scope: Page | Locator, name: string) =>
  scope.getByRole('button', { name, exact: true });
const group = (page: Page, name: string) => page.getByRole('group', { name, exact: true });

/** Types text, and presses the keys that are written as {Key}. */
async function keys(page: Page, script: string) {
  for (const [, key, text] of script.matchAll(/\{(.+?)\}|([^{]+)/g)) {
    await (key ? page.keyboard.press(key) : page.keyboard.type(text!));
  }
}

async function chooseFile(page: Page, file: Awaited<ReturnType<typeof picture>>) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), keys(page, '{Space}')]);
  await chooser.setFiles(file);
}

async function editSurvey(page: Page, path: string) {
  // Listening from the start, so that no file chooser opens before it can be caught.
  page.on('filechooser', () => undefined);
  await open(page, `${path}/edit`);
  await page.getByText(/^Survey of/).click();
  await field(page, 'place').focus();
}

async function storedSurvey(api, path: string) {
  const { blocks, blocks_layout } = await api.get(path);
  return blocks[blocks_layout.items[1]];
}

test('every widget is filled by keyboard and stored', async ({ admin: page, api }) => {
  test.slow();
  const subjects = Array.from({ length: 150 }, (_, index) => `Wader ${1000 + index}`);
  await api.addPage('Species', [], { subjects });
  const path = await api.addPage('Estuary', [{ '@type': 'survey' }]);
  const sizes: number[] = [];
  page.on('request', (request) => {
    const url = new URL(request.url());
    if (url.pathname.includes('Keywords')) sizes.push(Number(url.searchParams.get('b_size')));
  });
  await editSurvey(page, path);
  await expect(field(page, 'seen')).toHaveRole('combobox');

  await keys(page, 'Spit{Tab}Calm{Tab}12{Tab}4711{Tab}a@example.org{Tab}example.org{Tab}{Tab}s-1');
  await keys(page, '{Tab}E{Tab}{Space}{Tab}{Tab}{Space}{Tab}{ArrowDown}{Tab}mud{Enter}{Tab}{Tab}');
  await keys(page, 'der 114');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveCount(10);
  await expect(page.getByRole('listbox')).toBeInViewport({ ratio: 1 });
  await keys(page, '{ArrowDown}{Enter}{Tab}{Tab}');
  for (const number of ['1149', '1003']) {
    await keys(page, number);
    await expect(page.getByRole('listbox').getByRole('option')).toHaveText([`Wader ${number}`]);
    await keys(page, '{Enter}');
  }
  await keys(page, '{Tab}{Tab}{Tab}{Space}{Tab}{Space}{Tab}07012026');
  // Browsers differ in how many stops a date has.
  await field(page, 'hour').pressSequentially('0930P');
  await field(page, 'moment').focus();
  await keys(page, '070220261015A');
  await button(group(page, 'Alignment'), 'Full').press('Enter');
  await keys(page, '{Tab}{Tab}{Enter}{Tab}{Tab}{Tab}{Enter}{Tab}{Tab}{Tab}{Tab}{Enter}');
  await keys(page, '{Tab}{Tab}{Enter}{Tab}{Tab}0F6B5C{Tab}');
  await chooseFile(page, { name: 'log.txt', mimeType: 'text/plain', buffer: Buffer.from('ok') });
  await expect(button(page, 'Remove log.txt')).toBeVisible();
  await keys(page, '{Tab}{Tab}{Tab}');
  await chooseFile(page, await picture('spit.png'));
  await expect(field(page, 'photo')).toHaveValue(`${path}/spit.png`);
  await expect(group(page, 'Sources')).toBeVisible();
  await keys(page, '{Tab}{Enter}');
  const browser = page.getByRole('dialog', { name: 'Choose items' });
  await expect(browser.getByRole('listitem')).toHaveCount(1);
  await button(browser, 'Upload').focus();
  await chooseFile(page, { name: 'map.txt', mimeType: 'text/plain', buffer: Buffer.from('x') });
  await expect(browser.getByRole('button', { name: /^map/ })).toHaveAttribute('aria-current');
  await manualShot(browser, 'browse');
  await keys(page, '{Escape}{Tab}{Tab}');
  await expect(page.getByRole('textbox', { name: 'Report' })).toBeFocused();
  await keys(page, '1 < {Control+b}2');
  await page.getByRole('textbox', { name: 'Digest' }).focus();
  await keys(page, 'Dry{Tab}Oak{Tab}{Enter}Quay');
  await button(page, 'Add Stop').press('Enter');
  await keys(page, 'Ford{Tab}{Space}{Tab}1.5');
  await button(page, 'Move Ford up').press('Enter');
  await expect(button(page, 'Move Ford up')).toBeFocused();
  await manualShot(group(page, 'Stops'), 'list-field');

  await expectAccessible(page);
  await page.setViewportSize({ width: 360, height: 740 });
  await expectNoSidewaysScroll(page);
  await page.setViewportSize({ width: 1280, height: 720 });
  await save(page, path);

  const terms = (await api.get('/@vocabularies/plone.app.vocabularies.Keywords?b_size=-1')).items;
  const token = (number: number) => terms.find(({ title }) => title === `Wader ${number}`).token;
  const id = expect.stringMatching(/^[\da-f-]{36}$/);
  expect(await storedSurvey(api, path)).toEqual({
    '@type': 'survey',
    place: 'Spit',
    remarks: 'Calm',
    count: 12,
    code: '4711',
    mail: 'a@example.org',
    site: 'https://example.org',
    id: 's-1',
    wind: 'e',
    gusts: ['n', 's'],
    facing: 'e',
    tags: ['mud'],
    rarest: token(1141),
    seen: [token(1149), token(1003)],
    checked: true,
    open: true,
    day: '2026-07-01',
    hour: '21:30',
    moment: '2026-07-02T08:15:00+00:00',
    align: 'full',
    textAlign: 'center',
    size: 's',
    columns: 'two',
    tint: { '--background-color': '#e8d9b5' },
    ink: '#0f6b5c',
    log: { data: 'b2s=', encoding: 'base64', 'content-type': 'text/plain', filename: 'log.txt' },
    photo: `${path}/spit.png`,
    sources: [expect.objectContaining({ '@type': 'File', title: 'map.txt' })],
    report: {
      data: '<p>1 &lt; <strong>2</strong></p>',
      'content-type': 'text/html',
      encoding: 'utf-8',
    },
    summary: [{ type: 'p', children: [{ text: 'Dry' }] }],
    boat: { hull: 'Oak' },
    stops: [
      { '@id': id, name: 'Ford', wet: true, depth: 1.5 },
      { '@id': id, name: 'Quay', wet: false },
    ],
  });

  await editSurvey(page, path);
  await expect(button(page, 'Remove Wader 1141')).toBeVisible();
  await expect(button(page, 'Remove Wader 1003')).toBeVisible();
  await button(page, 'Upload').focus();
  await chooseFile(page, { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  await expect(page.getByRole('dialog').getByRole('alert')).toHaveText('a.txt is not an image.');
  expect(sizes.length).toBeGreaterThan(0);
  expect(sizes.filter((size) => size < 1 || size > 100)).toEqual([]);
});

test('items are dragged, and rich text that is only visited or undone stays', async ({
  admin: page,
  api,
}) => {
  const [quay, ford, weir] = ['Quay', 'Ford', 'Weir'].map((name) => ({ '@id': name, name }));
  const survey = {
    '@type': 'survey',
    report: { data: '<P>Low\r\n <b>water</b></P>', 'content-type': 'text/html', encoding: 'utf8' },
    summary: [{ type: 'p', children: [{ type: 'b', children: [{ text: 'Dry' }] }] }],
    stops: [quay, ford, weir],
  };
  const path = await api.addPage('Creek', [survey]);
  await editSurvey(page, path);
  await page.getByRole('textbox', { name: 'Digest' }).click();
  const report = page.getByRole('textbox', { name: 'Report' });
  await report.click();
  await keys(page, '{End}s');
  await expect(report).toHaveText('Low waters');
  await keys(page, '{Control+z}');
  await expect(report).toHaveText('Low water');

  const items = group(page, 'Stops').getByRole('listitem');
  await items.last().scrollIntoViewIfNeeded();
  await grab(page, items.first().locator('.q-list-grip'));
  await dragOver(page, items.last(), 0.2, 0.25);
  await expect(items.last()).toHaveAttribute('data-drag', 'after');
  await page.mouse.up();
  await expect(items).toHaveText(['Ford', 'Weir', 'Quay']);
  await button(page, 'Remove Weir').press('Enter');
  await expect(button(page, 'Add Stop')).toBeFocused();
  await save(page, path);
  expect(await storedSurvey(api, path)).toEqual({ ...survey, stops: [ford, quay] });
});

test('HTML that the text editor cannot hold is edited as source', async ({ admin: page, api }) => {
  const report = { data: '<table><tr><td>1</td></tr></table>', 'content-type': 'text/html' };
  const path = await api.addPage('Gauge', [{ '@type': 'survey', report }]);
  await editSurvey(page, path);
  await field(page, 'report').focus();
  await keys(page, '{Control+End}<p>2</p>');
  await save(page, path);
  const stored = await storedSurvey(api, path);
  expect(stored.report).toEqual({ ...report, data: `${report.data}<p>2</p>` });
});

test('a whole-day event takes days, and an open one has no end', async ({ admin, api }) => {
  const dates = { start: '2026-07-01T08:00:00+00:00', end: '2026-07-01T10:00:00+00:00' };
  const path = await api.addPage('Fair', [], { '@type': 'Event', ...dates });
  await open(admin, `${path}/edit`);
  await expandForm(admin);
  await field(admin, 'whole_day').check();
  await field(admin, 'start').fill('2026-07-03');
  await field(admin, 'end').fill('2026-07-04');
  await field(admin, 'open_end').check();
  await expect(field(admin, 'end')).toBeHidden();
  await field(admin, 'open_end').uncheck();
  await save(admin, path);
  expect(await api.get(path)).toMatchObject({
    whole_day: true,
    start: '2026-07-02T22:00:00+00:00',
    end: '2026-07-04T21:59:00+00:00',
  });
});

test("an add-on's dialogs, toasts and progress bars", async ({ page }) => {
  await page.clock.install();
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, '/tally');
  await expect(page.getByRole('progressbar')).toHaveCount(5);
  const states = { Counted: '3 of 12', Sent: '40%', Checked: 'Done', Filed: 'Failed' };
  for (const [name, text] of Object.entries(states)) {
    await expect(page.getByRole('progressbar', { name })).toHaveAttribute('aria-valuetext', text);
  }
  await expect(page.getByLabel('Waiting')).not.toHaveAttribute('aria-valuenow');

  const rename = button(page, 'Rename');
  await rename.press('Enter');
  await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await expectAccessible(page);
  await keys(page, '{Escape}');
  await expect(page.getByRole('dialog', { name: 'Nothing changed' })).toBeVisible();
  await keys(page, '{Enter}');
  await expect(rename).toBeFocused();
  await keys(page, '{Enter}Tern{Enter}');
  await expect(page.getByRole('dialog', { name: 'Call it Tern?' })).toBeVisible();
  await keys(page, '{Enter}');

  const toast = page.locator('[aria-live]').getByText('Now Tern');
  await toast.hover();
  await page.clock.fastForward(60_000);
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
  await button(page, 'Dismiss').focus();
  await rename.hover();
  await page.clock.fastForward(60_000);
  await expect(toast).toBeVisible();
  await rename.focus();
  await page.clock.fastForward(7000);
  await expect(toast).toBeHidden();
});
