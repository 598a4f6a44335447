import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { registerCaptcha, replaceAnswerStore } from '.';
import { retentionCommand } from './retention';
import { backendContext, field, file, form, formSite, OWNER } from './testing/formSite';
import { runJobsNow, skipAhead, systemContext } from './testing/formSite';
import type { FormSite } from './testing/formSite';

jest.setTimeout(120_000);

const DAY = 24 * 60 * 60;
let site: FormSite;
beforeAll(async () => void (site = await formSite()));

const codesOf = (reply) => reply.json.errors.map(({ field, code }) => [field, code]);

/** Empties the outbox, oldest first. */
async function takeMails() {
  const mails = [];
  for (const { '@id': url } of (await site.admin.get('/@outbox?b_size=100')).json.items) {
    mails.unshift((await site.admin.get(url)).json);
    await site.admin.delete(url);
  }
  return mails.map((mail) => ({ ...mail, to: mail.to.map(({ address }) => address).join() }));
}

describe('submitting', () => {
  test('only the stored block decides what is taken', async () => {
    const ifTea = [{ field_id: 'drink_drink', condition: 'is_equal_to', value_condition: 'Tea' }];
    const page = await site.pageWith(
      form({
        subblocks: [
          field('name', 'text', { required: true }),
          field('drink', 'select', { input_values: ['Tea', 'Water'] }),
          field('milk', 'text', { required: true, visibility_conditions: ifTea }),
          field('source', 'hidden', { value: 'poster' }),
        ],
      }),
    );
    expect(codesOf(await page.submit({ drink: 'Gin' }))).toEqual([
      ['name', 'required'],
      ['drink', 'choice'],
    ]);
    expect(codesOf(await page.submit({ name: 'Ada', drink: 'Tea' }))).toEqual([
      ['milk', 'required'],
    ]);
    for (const block_id of ['box', 'none', undefined]) {
      expect((await page.submit({ name: 'Ada' }, { block_id })).status).toBe(400);
    }
    const reply = await page.submit({
      name: ' Ada ',
      drink: 'Water',
      milk: 'x',
      source: 'x',
      y: 1,
    });
    expect(reply.json.data.map(({ value }) => value)).toEqual(['Ada', 'Water', 'poster']);
    expect(await page.answers()).toMatchObject({
      items_total: 1,
      items: [{ name: { label: 'Name', value: 'Ada', field_type: 'text' }, milk: { value: null } }],
    });

    await page.save(form({ store: false }));
    expect((await page.submit({ name: 'Ada' })).json.message).toMatch(/neither stores nor sends/);
    await page.save(form({ store: false, send: true }));
    expect((await page.submit({ name: 'Ada' })).json.message).toMatch(/no recipient/);
    await site.admin.post(`${page.url}/@workflow/retract`, {});
    expect((await page.submit({ name: 'Ada' })).status).toBe(401);
  });

  test('200 at once give 200 records, and a repeat gives none', async () => {
    const page = await site.pageWith(form());
    const names = Array.from({ length: 200 }, (_, index) => `Guest ${index}`);
    const replies = await Promise.all(
      [...names, 'Ada', 'Ada', 'Ada'].map((name) => page.submit({ name }, { submission_id: 'k' })),
    );
    expect(new Set(replies.map(({ status }) => status))).toEqual(new Set([200]));
    const { items } = await page.answers();
    expect(items.map(({ name }) => name.value).sort()).toEqual([...names, 'Ada'].sort());
    expect((await page.answers('&b_start=199&b_size=1')).items).toEqual([items[199]]);
  });

  test('what is for editors reaches nobody else, and survives their save', async () => {
    const secrets = {
      default_to: 'secret@example.org',
      recipients: 'secret@example.org',
      bcc: 'secret@example.org',
      captcha_answer: 'secret',
    };
    const block = form({ ...secrets, captcha: 'honeypot' });
    const page = await site.pageWith(block, { other: { '@type': 'schemaForm', ...secrets } });
    await page.submit({ name: 'secret' }, { captcha: { value: '' } });
    const reader = await site.addUser('reader', ['Member', 'Reader', 'Contributor']);
    const [copy] = (await reader.post('/@copy', { source: page.url })).json;
    const paths = [
      '?expand=form-data',
      '/@history/0',
      '/@search?fullobjects=1&metadata_fields=_all',
    ];
    for (const client of [page.visitor, reader]) {
      for (const url of [...paths.map((path) => page.url + path), copy.target]) {
        expect(String((await client.get(url)).bytes)).not.toContain('secret');
      }
      expect(await client.titles('/@search?SearchableText=secret')).toEqual([]);
      for (const path of ['@form-data', '@form-data-export', '@form-data-file']) {
        expect((await client.get(`${page.url}/${path}`)).status).toBe(401);
      }
      expect((await client.delete(`${page.url}/@form-data-clear`)).status).toBe(401);
    }
    const added = { captcha_props: { id: 'protected_1' }, attachments_limit: 10 };
    expect(await page.read()).toEqual(form({ captcha: 'honeypot', ...added }));
    await page.save({ ...(await page.read(site.admin)), captcha: '' });
    expect(await page.read(site.admin)).toEqual({ ...block, captcha: '', attachments_limit: 10 });
    const { json } = await site.admin.get(`${page.url}?expand=form-data`);
    expect(json['@components']['form-data'].items_total).toBe(1);
  });
});

describe('mail', () => {
  test('is recorded while the server is down, and arrives when it is up', async () => {
    process.env.MAIL_CONTENT_TRANSFER_ENCODING = 'base64';
    const page = await site.pageWith(
      form({
        send: ['recipient'],
        default_to: 'desk@example.org, Bo <bo@example.org>',
        default_from: 'forms@example.org',
        default_subject: 'From ${name_name}',
        mail_header: { data: '<p>Top &amp; ${name_name}</p>' },
        mail_footer: { data: '<p>End</p>' },
        attachXml: true,
        httpHeaders: ['HTTP_USER_AGENT', 'Cookie', 'Bcc'],
        subblocks: [
          field('name'),
          field('mail', 'from', { use_as_reply_to: true }),
          field('cv', 'attachment'),
        ],
      }),
    );
    const status = async () => (await site.admin.get(`${page.url}/@form-status`)).json;
    expect(await status()).toMatchObject({ has_mail_server: false });

    let isDown = true;
    const received = [];
    const smtp = new SMTPServer({
      authOptional: true,
      disabledCommands: ['STARTTLS'],
      disableReverseLookup: true,
      onConnect: (_, done) => done(isDown && Object.assign(new Error(), { responseCode: 421 })),
      async onData(stream, { envelope }, done) {
        received.push([envelope.rcptTo.map(({ address }) => address), await text(stream)]);
        done();
      },
    });
    await once(smtp.listen(0, '127.0.0.1'), 'listening');
    site.site.smtpUrl = `smtp://127.0.0.1:${smtp.server.address().port}`;
    try {
      expect(await status()).toMatchObject({ has_mail_server: true });
      await page.submit(
        { name: '<b>Ada\r\nBcc: x@example.net', mail: 'ada@example.com' },
        { attachments: { cv_cv: file('My life') }, from: 'x@example.net', subject: 'Mine' },
        { 'user-agent': 'Lynx', cookie: 'a=private', bcc: 'x@example.net' },
      );
      await runJobsNow(site.site, 'outbox/send');
      expect([received.length, (await page.answers()).items_total]).toEqual([0, 1]);
      const [{ '@id': waiting }] = (await site.admin.get('/@outbox')).json.items;
      const mail = (await site.admin.get(waiting)).json;
      expect(mail.text).toMatch(/^Top & <b>Ada[^]*\nMail: ada@example.com\nCv: notes.txt\n\nEnd$/);
      expect(mail.html).not.toContain('<b>');
      expect(atob(mail.attachments[1].content)).toContain('<field name="Name">&#60;b&#62;Ada');

      isDown = false;
      skipAhead(120);
      await runJobsNow(site.site, 'outbox/send');
    } finally {
      site.site.smtpUrl = undefined;
      await new Promise((resolve) => smtp.close(resolve));
    }
    const [[to, source]] = received;
    expect(to).toEqual(['desk@example.org', 'bo@example.org']);
    expect(source.split('\r\n')).toEqual(
      expect.arrayContaining([
        'From: forms@example.org',
        'Reply-To: ada@example.com',
        'Subject: From <b>Ada Bcc: x@example.net',
        btoa('My life'),
      ]),
    );
    expect(source).toMatch(/^HTTP_USER_AGENT: Lynx/im);
    expect(source).toMatch(/text\/html.*\r\nContent-Transfer-Encoding: base64/);
    expect(source).not.toMatch(/^Bcc|private/im);

    process.env.FORM_ATTACHMENTS_LIMIT = '0.001';
    const large = await page.submit({ cv: file('x'.repeat(1100)) });
    expect(codesOf(large)).toEqual([['cv', 'filesTooLarge']]);
  });

  test("a stranger gets none of the visitor's words, and few mails", async () => {
    const properties = {
      words: { title: 'Words', factory: 'textarea' },
      mail: { title: 'Mail', factory: 'label_email' },
      desk: { title: 'Desk', factory: 'label_choice_field', choices: [['a@example.org', 'Sales']] },
    };
    const page = await site.pageWith({
      '@type': 'schemaForm',
      schema: { fieldsets: [{ fields: Object.keys(properties) }], properties },
      send: true,
      recipients: '${desk}',
      bcc: 'log@example.org; ${mail}',
      sender: '${mail}',
      subject: 'About ${words}',
      mail_header: { data: '<p>Dear ${words}</p>' },
      send_confirmation: true,
      confirmation_recipients: '${mail}',
      fixed_attachment: file('Terms', 'terms.txt'),
    });
    const data = { words: 'PILLS', mail: 'eve@example.net', desk: 'a@example.org' };
    const post = (sent) =>
      page.visitor.post(`${page.url}/@schemaform-data`, { block_id: 'f', data: sent });
    expect((await post({ ...data, stray: 1 })).json).toEqual({ data });
    const [desk, log, stranger, ...more] = await takeMails();
    expect([desk.to, log.to, stranger.to, more]).toEqual([
      data.desk,
      'log@example.org',
      data.mail,
      [],
    ]);
    expect(desk).toMatchObject({ subject: 'About PILLS', replyTo: { address: data.mail } });
    expect(desk.from).toBeUndefined();
    expect(JSON.stringify(stranger)).not.toContain('PILLS');
    expect(stranger.text).toContain('Desk: Sales');
    expect(stranger.attachments).toMatchObject([{ filename: 'terms.txt' }]);

    for (let turn = 0; turn < 5; turn++) {
      const list = Object.entries({ ...data, mail: `eve+${turn}@example.net` });
      expect((await post(list.map(([field_id, value]) => ({ field_id, value })))).status).toBe(200);
    }
    expect((await takeMails()).filter(({ to }) => to.startsWith('eve'))).toHaveLength(4);
  });

  test('a form that keeps nothing never reports a mail that it did not send', async () => {
    const subblocks = [field('name'), field('mail', 'from', { use_as_bcc: true })];
    const page = await site.pageWith(form({ store: false, subblocks }));
    const submit = () => page.submit({ name: 'Kim', mail: 'kim@example.net' });
    expect((await submit()).json.message).toMatch(/neither stores nor sends/);

    await page.save(
      form({ store: false, subblocks, send: ['acknowledgement'], acknowledgementFields: 'mail' }),
    );
    const statuses = [];
    for (let turn = 0; turn < 6; turn++) statuses.push((await submit()).status);
    expect(statuses).toEqual([200, 200, 200, 200, 200, 429]);
    expect(await takeMails()).toHaveLength(5);
  });

  test("a confirmation to an editor's address is whole, and not limited", async () => {
    const page = await site.pageWith({
      '@type': 'schemaForm',
      schema: { fieldsets: [{ fields: ['words'] }], properties: { words: { title: 'Words' } } },
      send_confirmation: true,
      confirmation_recipients: 'office@example.org',
    });
    for (let turn = 0; turn < 6; turn++) await page.submit({ words: 'Call me' });
    const texts = (await takeMails()).map(({ text }) => text);
    expect(texts).toEqual(Array(6).fill(expect.stringContaining('Words: Call me')));
  });

  test('a code proves an address once, for a while, and takes few guesses', async () => {
    const page = await site.pageWith(
      form({
        email_otp_verification: true,
        send: ['acknowledgement'],
        acknowledgementFields: 'mail',
        acknowledgementMessage: { data: '<p>Thanks, ${name_name}</p>' },
        subblocks: [field('name'), field('mail', 'from', { use_as_bcc: true })],
      }),
    );
    const email = 'ada@example.com';
    const call = async (name, body = {}) =>
      (await page.visitor.post(`${page.url}/@validate-email-${name}`, { uid: 'f', email, ...body }))
        .status;
    const newCode = async () => {
      expect(await call('address')).toBe(204);
      return /\d{6}/.exec((await takeMails())[0].text)![0];
    };
    const submit = (otp?: string, submission_id?: string) => {
      const data = [
        { field_id: 'name', value: 'Ada' },
        { field_id: 'mail', value: email, otp },
      ];
      return page.submit({}, { data, submission_id });
    };
    expect(await call('address', { email: `${email}, b@example.com` })).toBe(400);
    expect(codesOf(await submit())).toEqual([['mail', 'codeMissing']]);

    let otp = await newCode();
    expect(await call('token', { otp })).toBe(204);
    expect([(await submit(otp, 'k')).status, (await submit(otp, 'k')).status]).toEqual([200, 200]);
    expect(await takeMails()).toMatchObject([
      { to: email, text: `Thanks, Ada\n\nName: Ada\nMail: ${email}` },
    ]);
    expect(codesOf(await submit(otp))).toEqual([['mail', 'codeWrong']]);

    otp = await newCode();
    for (const guess of 'abc') expect(await call('token', { otp: guess })).toBe(400);
    for (const guess of 'de') await submit(guess);
    expect(await call('token', { otp })).toBe(400);

    otp = await newCode();
    skipAhead(601);
    expect(await call('token', { otp })).toBe(400);
    expect([await call('address'), await call('address'), await call('address')]).toEqual([
      204, 204, 429,
    ]);
    await takeMails();
  });
});

describe('answers', () => {
  test('export with removed fields and custom names, and follow a move but not a copy', async () => {
    const before = [field('old'), field('date', 'date'), field('cv', 'attachment')];
    const page = await site.pageWith(form({ subblocks: before }), { g: form() });
    await page.submit({ old: '=1+1', date: '2026-03-31', cv: file('Žluť') });
    await page.submit({ name: 'Elsewhere' }, { block_id: 'g' });
    await page.save(
      form({ subblocks: [field('ok', 'checkbox'), ...before.slice(1)], ok: 'Agreed' }),
    );
    await page.submit({ ok: true });

    const csv = await site.admin.get(`${page.url}/@form-data-export?block_id=f`);
    expect(String(csv.bytes).replace(/\d{4}-\d\d-\d\d \d\d:\d\d:\d\d/g, 'T')).toBe(
      '\uFEFF"Agreed","Date","Cv","Old","date"\r\n"Yes","","","","T"\r\n' +
        `"","2026-03-31","notes.txt","'=1+1","T"\r\n`,
    );
    const { items, columns } = await page.answers();
    expect(items[1][columns[1].id].value).toBe('2026-03-31');
    const address = items[1].cv.value.url.replace('/++api++', '');
    expect(String((await site.admin.get(address)).bytes)).toBe('Žluť');

    const [{ target }] = (await site.admin.post('/@copy', { source: page.url })).json;
    expect((await site.admin.get(`${target}/@form-data`)).json.items_total).toBe(0);
    expect((await site.admin.get(address.replace(page.url, target))).status).toBe(404);

    for (const body of [{ block_id: '' }, { blockId: 'f' }, { expired: 'yes' }, { id: null }]) {
      expect((await page.clear(body)).status).toBe(400);
    }
    await page.clear({ block_id: 'f', id: items[1].id });
    expect((await page.answers()).items).toEqual([items[0]]);
    const context = backendContext(OWNER, systemContext(site.site));
    const files = context.db.selectFrom('form_files').select('id');
    expect(await files.where('answer', '=', items[1].id).execute()).toEqual([]);
    await page.clear({ block_id: 'f' });
    const [moved] = (await site.admin.post(`${target}/@move`, { source: page.url })).json;
    expect((await site.admin.get(`${moved.target}/@form-data`)).json.items).toMatchObject([
      { name: { value: 'Elsewhere' } },
    ]);
  });

  test('expire by hand, by command and by job, in the bin too, and go with their page', async () => {
    const context = backendContext(OWNER, systemContext(site.site));
    const left = async () => {
      const rows = await context.db.selectFrom('form_answers').select('cells').execute();
      return rows.flatMap(({ cells }) => /kept-(\w+)/.exec(cells)?.[1] ?? []).sort();
    };
    const pageOf = async (name: string, remove_data_after_days: number) => {
      const page = await site.pageWith(form({ remove_data_after_days }));
      await page.submit({ name: `kept-${name}` });
      return page;
    };
    skipAhead(-3 * DAY);
    const hand = await pageOf('hand', 2);
    const command = await pageOf('command', 2);
    const binned = await pageOf('binned', 4);
    const lasting = await pageOf('lasting', -1);
    jest.restoreAllMocks();

    await hand.submit({ name: 'kept-new' });
    expect(await hand.answers()).toMatchObject({
      expired_total: 1,
      items: [{ __expired: false }, { __expired: true }],
    });
    await hand.clear({ block_id: 'f', expired: true });
    const printed = jest.spyOn(console, 'log').mockImplementation();
    await retentionCommand.run({ ...context, options: {} });
    expect(printed).toHaveBeenCalledWith(`${new URL(command.url).pathname}: 1`);
    expect(await left()).toEqual(['binned', 'command', 'lasting', 'new']);
    await retentionCommand.run({ ...context, options: { delete: true } });
    expect(await left()).toEqual(['binned', 'lasting', 'new']);

    for (const { url } of [binned, lasting]) await site.admin.delete(url);
    const runJob = () => runJobsNow(site.site, `${OWNER}/remove-expired`);
    skipAhead(1.5 * DAY);
    await runJob();
    jest.restoreAllMocks();
    expect(await left()).toEqual(['lasting', 'new']);
    await site.admin.delete('/@recyclebin');
    await runJob();
    expect(await left()).toEqual(['new']);
  });

  test('an add-on replaces the store', async () => {
    const page = await site.pageWith(form());
    const add = jest.fn();
    let original;
    replaceAnswerStore((previous) => ({ ...(original = previous), add }));
    await page.submit({ name: 'Ada' }).finally(() => replaceAnswerStore(() => original));
    expect(add.mock.calls[0][1]).toMatchObject({ block: 'f', cells: [{ value: 'Ada' }] });
    expect((await page.answers()).items_total).toBe(0);
  });
});

describe('spam', () => {
  async function guardedBy(captcha: string, more = {}) {
    const page = await site.pageWith(form({ captcha, ...more }));
    const attempt = async (answer?: object) =>
      (await page.submit({ name: 'Ada' }, { captcha: answer })).status;
    return { props: (await page.read()).captcha_props, attempt };
  }

  test('a honeypot, and a rate limit that counts failures', async () => {
    process.env.FORM_RATE_LIMIT = '3';
    const { attempt } = await guardedBy('honeypot');
    const statuses = [];
    for (const answer of [undefined, { value: 'x' }, { value: '' }, { value: '' }]) {
      statuses.push(await attempt(answer));
    }
    expect(statuses).toEqual([400, 400, 200, 429]);
    skipAhead(3601);
    expect(await attempt({ value: '' })).toBe(200);
  });

  test("a question, a sum, and an add-on's provider", async () => {
    const saying = (value) => ({ token: JSON.stringify({ value }) });
    const more = { captcha_question: 'Our river?', captcha_answer: 'Elbe; Labe' };
    const asked = await guardedBy('norobots-captcha', more);
    expect(asked.props.title).toBe('Our river?');
    expect(await asked.attempt(saying(' LABE '))).toBe(200);
    expect(await asked.attempt({ provider: 'honeypot', value: '', token: '{' })).toBe(400);
    const sum = await guardedBy('norobots-captcha');
    const [left, right] = sum.props.title.match(/\d+/g).map(Number);
    expect([await sum.attempt(saying(left + right)), await sum.attempt(saying(left))]).toEqual([
      200, 400,
    ]);

    registerCaptcha({
      id: 'knock',
      title: 'Knock',
      props: () => ({ times: 2 }),
      verify: (answer) => answer?.token === 'knock knock',
    });
    const own = await guardedBy('knock');
    expect([own.props, await own.attempt({ token: 'knock knock' })]).toEqual([{ times: 2 }, 200]);
    const { json } = await site.admin.get(
      '/@vocabularies/collective.volto.formsupport.captcha.providers',
    );
    expect(json.items.map(({ token }) => token)).toEqual(['honeypot', 'norobots-captcha', 'knock']);
  });

  test('hCaptcha and reCAPTCHA, at a stand-in', async () => {
    const verdicts = {
      good: { success: true },
      bad: { success: false, 'error-codes': ['invalid-input-response'] },
      human: { success: true, score: 0.9, action: 'submit' },
      robot: { success: true, score: 0.1, action: 'submit' },
      elsewhere: { success: true, score: 0.9, action: 'login' },
      wrongKey: { success: false, 'error-codes': ['invalid-input-secret'] },
    };
    const asked = [];
    const vendor = createServer(async (request, response) => {
      const sent = Object.fromEntries(new URLSearchParams(await text(request)));
      asked.push({ ...sent, method: request.method, type: request.headers['content-type'] });
      response.setHeader('connection', 'close').end(JSON.stringify(verdicts[sent.response]));
    });
    await once(vendor.listen(0, '127.0.0.1'), 'listening');
    for (const name of ['HCAPTCHA', 'RECAPTCHA']) {
      process.env[`${name}_VERIFY_URL`] = `http://127.0.0.1:${vendor.address().port}`;
      process.env[`${name}_SITE_KEY`] = 'open';
      process.env[`${name}_SECRET_KEY`] = 'closed';
    }
    const logged = site.site.logger.level;
    site.site.logger.level = 'silent';
    try {
      const h = await guardedBy('hcaptcha');
      expect(h.props).toEqual({ provider: 'hcaptcha', public_key: 'open' });
      expect([await h.attempt({ token: 'good' }), await h.attempt({ token: 'bad' })]).toEqual([
        200, 400,
      ]);
      expect(asked[0]).toEqual({
        method: 'POST',
        type: expect.stringContaining('application/x-www-form-urlencoded'),
        secret: 'closed',
        sitekey: 'open',
        response: 'good',
      });
      const re = await guardedBy('recaptcha');
      const statuses = [];
      for (const token of [...Object.keys(verdicts), 'no verdict', '']) {
        statuses.push(await re.attempt({ token }));
      }
      expect(statuses).toEqual([200, 400, 200, 400, 400, 503, 503, 400]);
      delete process.env.RECAPTCHA_SECRET_KEY;
      expect(await re.attempt({ token: 'good' })).toBe(503);
    } finally {
      site.site.logger.level = logged;
      vendor.close();
    }
  });
});
