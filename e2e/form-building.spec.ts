import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import type { Locator, Page } from '@playwright/test';
import { SMTPServer } from 'smtp-server';
import { adminApi, blocksFrom, paragraph } from './support/api';
import { dragOver, grab } from './support/dragging';
import { expect, expectAccessible, expectNoSidewaysScroll, open, test } from './support/fixtures';
import { manualShot } from './support/manual';
import { freePort, startQuoin } from './support/processes';
import { button, saveAndLeave, texts } from './support/saving';

const formBlock = (page: Page) => page.getByRole('group', { name: 'Form', exact: true });
const fieldList = (page: Page) => page.getByRole('region', { name: 'Fields' });
const labelled = (within: Page | Locator, name: string) => within.getByLabel(name, { exact: true });

async function addField(page: Page, type: string, label: string) {
  await button(page, 'Add field').click();
  await fieldList(page).getByRole('button', { name: type, exact: true }).click();
  await expect(labelled(page, 'Label')).toHaveValue(type);
  await expect(labelled(page, 'Label')).toBeFocused();
  await page.keyboard.insertText(label);
}

async function downloaded(page: Page, link: string) {
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: link }).click();
  return readFile(await (await download).path(), 'utf8');
}

async function build(page: Page) {
  const fields = fieldList(page);
  const names = fields.locator('.q-build-field-name span');
  const preview = formBlock(page);
  await texts(page).click();
  await button(page, 'Add block').click();
  await page.keyboard.type('form\n');
  await expect(names).toHaveText(['Name', 'E-mail', 'Message']);

  await addField(page, 'Drop-down list', 'Topic');
  await labelled(fields, 'Choices').fill('');
  await page.keyboard.type('A talk\nA poster');
  await addField(page, 'Attachment', 'Draft');
  await labelled(fields, 'Required').check();
  await button(page, 'Add condition').click();
  await labelled(fields, 'Value').selectOption('A poster');
  await expect(preview.getByLabel('Draft')).toBeHidden();
  await preview.getByLabel('Topic').selectOption('A poster');
  await expect(preview.getByLabel('Draft')).toBeVisible();
  await expectAccessible(page);
  await manualShot(page, 'form-building');

  await names.getByText('Topic').click();
  await labelled(fields, 'Label').fill('Format');
  await fields.getByText('More').click();
  await labelled(fields, 'Column name').fill('Kind');
  await button(page, 'Duplicate Format').click();
  await button(page, 'Remove Format (copy)').click();
  await button(page, 'Move Message down').press('Enter');
  await expect(button(page, 'Move Message down')).toBeFocused();
  await page.keyboard.press('Enter');
  await grab(page, fields.locator('.q-build-grip').nth(1));
  await dragOver(page, names.first());
  await page.mouse.up();
  await expect(names).toHaveText(['E-mail', 'Name', 'Format', 'Draft', 'Message']);

  await button(page, 'Storing answers').click();
  await labelled(page, 'Store the answers').uncheck();
  await expect(preview).toContainText('neither stores nor sends');
  await labelled(page, 'Store the answers').check();
  await button(page, 'Sending by e-mail').click();
  await labelled(page, 'Send the answers by e-mail').check();
  await labelled(page, 'Recipients').fill('desk@example.org');
  await labelled(page, 'Subject').fill('A proposal');
  await button(page, 'Acknowledgement').click();
  await labelled(page, 'Send the visitor an acknowledgement').check();
  await button(page, 'After sending').click();
  await page.getByRole('textbox', { name: 'Thank-you message' }).click();
  await page.keyboard.type('We will reply.');
  await expect(preview.locator('.q-build-warning')).toHaveCount(0);
  await saveAndLeave(page);
}

test('a form is built, filled in logged out, mailed with its attachment, and exported', async ({
  page,
  context,
}) => {
  const mails: Record<string, string> = {};
  const smtp = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onData: (stream, { envelope }, done) =>
      text(stream).then((mail) => ((mails[envelope.rcptTo[0]!.address] = mail), done())),
  });
  const port = await freePort();
  await once(smtp.listen(port, '127.0.0.1'), 'listening');
  const site = await startQuoin({ QUOIN_SMTP_URL: `smtp://127.0.0.1:${port}` });
  try {
    const api = await adminApi(site.url);
    await api.call('PATCH', '/@controlpanels/mail', {
      email_from_address: 'site@example.org',
      email_from_name: 'Site',
    });
    const url = site.url + (await api.addPage('Call for proposals', [paragraph('')]));
    const login = [{ name: 'auth_token', value: api.token, url: site.url, httpOnly: true }];
    await context.addCookies(login);
    await page.goto(`${url}/edit`);
    await build(page);

    await context.clearCookies();
    await open(page, url);
    const form = page.getByRole('main');
    await form.getByLabel('E-mail').fill('visitor@example.org');
    await form.getByLabel('Name').fill('A visitor');
    await expect(form.getByLabel('Draft')).toBeHidden();
    await form.getByLabel('Format').selectOption('A poster');
    const buffer = Buffer.from('On mosses');
    await form
      .getByLabel('Draft')
      .setInputFiles({ name: 'draft.txt', mimeType: 'text/plain', buffer });
    await form.getByLabel('Message').fill('=1+1');
    await form.locator('[type=submit]').click();
    await expect(form.getByRole('status')).toContainText('We will reply.');
    await expect
      .poll(() => Object.keys(mails).sort())
      .toEqual(['desk@example.org', 'visitor@example.org']);
    const mail = mails['desk@example.org']!;
    expect(mail).toContain('Subject: A proposal');
    expect(mail).toContain('Reply-To: visitor@example.org');
    expect(mail).toContain('filename=draft.txt');
    expect(mail).toContain(buffer.toString('base64'));

    await context.addCookies(login);
    await page.goto(`${url}/edit`);
    await button(page, 'Answers').click();
    await expect(page.getByRole('columnheader')).toHaveText([
      'Received',
      'E-mail',
      'Name',
      'Kind',
      'Draft',
      'Message',
    ]);
    expect(await downloaded(page, 'draft.txt')).toBe('On mosses');
    const csv = await downloaded(page, 'Export CSV');
    expect(csv).toContain('"E-mail","Name","Kind","Draft","Message"');
    expect(csv).toContain(`"visitor@example.org","A visitor","A poster","draft.txt","'=1+1"`);
    await expectAccessible(page);
    await manualShot(formBlock(page), 'form-answers');
  } finally {
    await site.stop();
    smtp.close();
  }
});

test('a schemaForm in a container keeps its format, and its answers are listed and cleared', async ({
  admin: page,
  api,
}) => {
  const town = { title: 'Town', factory: 'label_text_field', type: 'string', foreign: 1 };
  const schema = {
    fieldsets: [{ id: 'default', fields: ['town'] }],
    properties: { town },
    required: [],
  };
  const block = {
    '@type': 'schemaForm',
    schema,
    store: true,
    send: true,
    recipients: 'desk@example.org',
    foreign: 2,
  };
  const grid = { '@type': 'gridBlock', ...blocksFrom([block]) };
  const id = grid.blocks_layout.items[0]!;
  const path = await api.addPage('Nested questions', [grid]);
  for (let number = 1; number <= 21; number++) {
    await api.call('POST', `${path}/@schemaform-data`, {
      block_id: id,
      data: { town: `Town ${number}` },
    });
  }

  await page.goto(`${path}/edit`);
  const form = formBlock(page);
  await expect(form).toContainText('waits in the outbox');
  await button(page, 'Answers').click();
  await expect(form.getByRole('cell', { name: 'Town' })).toHaveCount(20);
  await button(page, 'Older').click();
  await expect(form.getByRole('cell', { name: 'Town' })).toHaveText(['Town 1']);
  await button(page, 'Clear all').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
  await button(page, 'Delete answer 1').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(form).toContainText('20 answers');
  await expect(form.getByRole('cell', { name: 'Town' })).toHaveCount(20);

  await fieldList(page).getByRole('button', { name: /^Town/ }).click();
  await labelled(page, 'Label').fill('City');
  await labelled(page, 'Required').check();
  await page.setViewportSize({ width: 360, height: 740 });
  await expectNoSidewaysScroll(page);
  await page.setViewportSize({ width: 1280, height: 720 });
  await button(page, 'Clear all').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(form).toContainText('No answers yet.');
  expect((await api.get(`${path}/@form-data?block_id=${id}`)).items_total).toBe(0);

  await saveAndLeave(page);
  const { blocks, blocks_layout } = await api.get(path);
  expect(blocks[blocks_layout.items[1]].blocks[id]).toEqual({
    ...block,
    attachments_limit: expect.any(Number),
    schema: { ...schema, properties: { town: { ...town, title: 'City' } }, required: ['town'] },
  });
});

test('the sample site has a contact form, and a filter over a chart and a table', async ({
  page,
}) => {
  const main = page.getByRole('main');
  await open(page, '/harvest');
  await expect(main.getByRole('cell', { name: 'Pears' })).toHaveCount(3);
  await main.getByRole('combobox', { name: 'Fruit' }).selectOption('Plums');
  await expect(main.getByRole('cell', { name: 'Pears' })).toHaveCount(0);
  await expect(main).toContainText('Crates by orchard');

  await open(page, '/contact');
  await main.getByLabel('Name').fill('A visitor');
  await main.getByLabel('E-mail').fill('visitor@example.org');
  await main.getByLabel('Topic').selectOption('A mistake on a page');
  await main.getByLabel('Which page?').fill('Harvest');
  await main.getByLabel('Message').fill('There are no cherries.');
  await main.locator('[type=submit]').click();
  await expect(main.getByRole('status')).toContainText('Thank you');
});
