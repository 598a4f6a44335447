import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { Page } from '@playwright/test';
import { SMTPServer } from 'smtp-server';
import { adminApi, blocksFrom } from './support/api';
import { expect, expectAccessible, expectNoSidewaysScroll, open, test } from './support/fixtures';
import { freePort, startQuoin } from './support/processes';

const field = (id: string, label: string, field_type: string, more = {}) => ({
  id,
  field_id: id,
  label,
  field_type,
  ...more,
});
const form = (subblocks: object[], more = {}) => ({
  '@type': 'form',
  store: true,
  subblocks,
  ...more,
});
const byPost = { field_id: 'delivery_how', condition: 'is_equal_to', value_condition: 'Post' };
const order = form(
  [
    field('intro', '', 'static_text', { value: { data: '<p>We answer <b>soon</b>.</p>' } }),
    field('name', 'Name', 'text', { required: true, description: 'As on your letter box.' }),
    field('mail', 'E-mail', 'from', { required: true }),
    field('how', 'Delivery', 'single_choice', { input_values: ['Post', 'Shop'], required: true }),
    field('street', 'Street', 'textarea', { required: true, visibility_conditions: [byPost] }),
    field('plan', 'Plan', 'attachment'),
    field('teas', 'Teas', 'multiple_choice', { input_values: ['Green', 'Black'] }),
    field('day', 'Day', 'date'),
    field('terms', 'I agree', 'checkbox', { required: true }),
  ],
  { title: 'Order tea', captcha: 'honeypot', show_cancel: true, send_message: 'Bye, ${name_name}' },
);
const plan = { name: 'plän.txt', mimeType: 'text/plain', buffer: Buffer.from('The plan') };
const tooLarge = { ...plan, name: 'large.txt', buffer: Buffer.alloc(2 ** 20 + 1) };

const submit = (page: Page) => page.getByRole('button', { name: 'Submit' });
const box = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const summary = (page: Page) => page.getByRole('main').getByRole('alert').getByRole('listitem');
const thanks = (page: Page) => page.getByRole('status').filter({ hasText: 'Thank you' });

test('a form in a container is filled in, with scripts and without @plone', async ({
  page,
  browser,
  api,
  site,
}) => {
  const holder = blocksFrom([order]);
  const tabs = blocksFrom([{ '@type': 'tabPanel', title: 'By form', ...holder }]);
  const path = await api.addPage('Tea order', [{ '@type': 'tabs', ...tabs }]);
  const stored = async () =>
    (await api.get(`${path}/@form-data?block_id=${holder.blocks_layout.items[0]}`)).items;
  const requested: string[] = [];
  page.on('request', (request) => requested.push(request.url()));
  async function formCode() {
    const files = requested.filter((url) => url.includes('/static/'));
    const code = await Promise.all(files.map(async (url) => (await fetch(url)).text()));
    return files.filter((_, index) => /q-fill-summary|less_or_equal/.test(code[index]!));
  }
  await open(page, await api.addPage('No tea'));
  expect(await formCode()).toEqual([]);
  await open(page, `${path}?name=Ada`);
  expect(await formCode()).not.toEqual([]);
  expect(requested.filter((url) => /form-edit|semantic|captcha/.test(url))).toEqual([]);

  await expect(box(page, 'Name')).toHaveValue('Ada');
  await expect(box(page, 'Street')).toBeHidden();
  await page.getByLabel('Post').check();
  await box(page, 'E-mail').fill('ada@');
  await submit(page).click();
  await expect(summary(page)).toHaveText([/^E-mail: Enter an/, /^Street/, /^I agree/]);
  await expect(page.getByRole('main').getByRole('alert')).toBeFocused();
  await expect(box(page, 'Street')).toHaveAccessibleDescription('This is required.');
  await expectAccessible(page);
  await summary(page).first().getByRole('link').press('Enter');
  await expect(box(page, 'E-mail')).toBeFocused();
  await box(page, 'E-mail').fill('ada@example.org');
  await page.getByLabel('Shop').check();
  await page.getByLabel('I agree').check();
  await page.getByLabel('Plan', { exact: true }).setInputFiles(plan);
  await page.route('**/@submit-form', (route) => route.abort(), { times: 1 });
  await submit(page).click();
  await expect(summary(page)).toHaveText([/Your answers are still here/]);
  await page.setViewportSize({ width: 360, height: 700 });
  await expectNoSidewaysScroll(page);
  await submit(page).dblclick();
  await expect(thanks(page)).toContainText('Bye, Ada');
  expect(requested.filter((url) => url.endsWith('@submit-form'))).toHaveLength(2);
  expect(await stored()).toMatchObject([
    { name: { value: 'Ada' }, plan: { value: { filename: 'plän.txt', size: 8 } } },
  ]);

  const plain = await browser.newPage({ javaScriptEnabled: false, baseURL: site.url });
  await plain.goto(path);
  await box(plain, 'Name').fill('<i>Bo');
  await plain.getByLabel('Post').check();
  await box(plain, 'Street').fill('Quay 1');
  await plain.getByLabel('Black').check();
  await plain.getByLabel('Plan', { exact: true }).setInputFiles(plan);
  await submit(plain).click();
  await expect(summary(plain)).toHaveText([/^E-mail/, /^I agree/]);
  await expect(box(plain, 'Name')).toHaveValue('<i>Bo');
  await box(plain, 'E-mail').fill('bo@example.org');
  await plain.getByLabel('I agree').check();
  await submit(plain).click();
  await expect(thanks(plain)).toContainText('Bye, <i>Bo');
  await plain.reload();
  await expect(thanks(plain)).toBeVisible();
  expect(await stored()).toMatchObject([
    { street: { value: 'Quay 1' }, plan: { value: { filename: 'plän.txt', size: 8 } } },
    {},
  ]);
  await plain.close();

  const post = async (id: string, headers = {}) =>
    (
      await page.request.post(`${path}?form-post=${id}`, { multipart: { a: '' }, headers })
    ).status();
  expect(await post('none')).toBe(404);
  expect(await post(holder.blocks_layout.items[0]!, { origin: 'https://example.org' })).toBe(403);
});

test('limits, codes, captchas and a redirect', async ({ page, browser }) => {
  const mails: string[] = [];
  const smtp = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onData: (stream, _session, done) => text(stream).then((mail) => (mails.push(mail), done())),
  });
  const port = await freePort();
  await once(smtp.listen(port, '127.0.0.1'), 'listening');
  // Stand-ins for both vendors: their scripts, and the service that verifies a token.
  const vendor = createServer(async (request, response) => {
    const token = new URLSearchParams(await text(request)).get('response');
    response.end(JSON.stringify({ success: token === 'solved-site-key' }));
  });
  await once(vendor.listen(0, '127.0.0.1'), 'listening');
  const script = `
    window.grecaptcha = { ready: (go) => go(), execute: async (key) => 'solved-' + key };
    window.hcaptcha = {
      render(element, { sitekey }) {
        element.innerHTML = '<label><input type="checkbox" id="human">I am human</label>';
        return sitekey;
      },
      getResponse: (key) => (document.getElementById('human').checked ? 'solved-' + key : ''),
      reset() {},
      remove() {},
    };
    window[new URL(document.currentScript.src).searchParams.get('onload')]?.();`;
  await page.route(/^https:/, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: script }),
  );
  const keys = ['HCAPTCHA', 'RECAPTCHA'].flatMap((name) => [
    [`${name}_SITE_KEY`, 'site-key'],
    [`${name}_SECRET_KEY`, 'only-for-these-tests'],
    [`${name}_VERIFY_URL`, `http://127.0.0.1:${(vendor.address() as AddressInfo).port}`],
  ]);
  const site = await startQuoin({
    ...Object.fromEntries(keys),
    QUOIN_SMTP_URL: `smtp://127.0.0.1:${port}`,
    FORM_ATTACHMENTS_LIMIT: '1',
  });
  const plain = await browser.newPage({ javaScriptEnabled: false });
  try {
    const api = await adminApi(site.url);
    await api.call('PATCH', '/@controlpanels/mail', { email_from_address: 'site@example.org' });
    const done = await api.addPage('Done');
    const fields = [
      field('plan', 'Plan', 'attachment'),
      field('mail', 'E-mail', 'from', { use_as_bcc: true }),
    ];
    const guarded = await api.addPage('Guarded', [
      form(fields, {
        email_otp_verification: true,
        captcha: 'norobots-captcha',
        captcha_question: 'What is brewed?',
        captcha_answer: 'Tea',
        forward_user_to: [{ '@id': done }],
      }),
    ]);
    await open(page, site.url + guarded);
    await plain.goto(site.url + guarded);
    for (const [index, visitor] of [page, plain].entries()) {
      const address = `visitor${index}@example.org`;
      const file = visitor.getByLabel('Plan', { exact: true });
      await file.setInputFiles(tooLarge);
      await box(visitor, 'E-mail').fill(address);
      await box(visitor, 'What is brewed?').fill('Coffee');
      if (visitor === plain) await submit(plain).click();
      await expect(file).toHaveAccessibleDescription(/at most 1 MB/);
      await submit(visitor).click();
      const code = () =>
        /code is (\d+)/.exec(mails.find((one) => one.includes(address)) ?? '')?.[1];
      await expect.poll(code).toBeTruthy();
      await box(visitor, 'Code for E-mail').fill('0');
      await submit(visitor).click();
      await expect(summary(visitor)).toHaveText([/check against spam/]);
      await box(visitor, 'What is brewed?').fill('tea');
      await submit(visitor).click();
      await expect(box(visitor, 'Code for E-mail')).toHaveAccessibleDescription(/code is wrong/);
      await box(visitor, 'Code for E-mail').fill(code()!);
      await submit(visitor).click();
      await expect(visitor.getByRole('heading', { name: 'Done' })).toBeVisible();
    }

    const schema = {
      fieldsets: [{ id: 'default', fields: ['cups'] }],
      properties: { cups: { title: 'Cups', factory: 'number', queryParameterName: 'n' } },
    };
    for (const captcha of ['hcaptcha', 'recaptcha']) {
      const path = await api.addPage(captcha, [
        { '@type': 'schemaForm', store: true, schema, captcha },
      ]);
      await open(page, `${site.url}${path}?n=2.5`);
      await submit(page).click();
      if (captcha === 'hcaptcha') {
        await expect(summary(page)).toHaveText([/check against spam/]);
        await page.getByLabel('I am human').check();
        await submit(page).click();
      }
      await expect(thanks(page).getByRole('definition')).toHaveText('2.5');
    }
  } finally {
    await plain.close();
    await site.stop();
    smtp.close();
    vendor.close();
  }
});
