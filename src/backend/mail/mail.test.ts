import { EventEmitter, once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { skipAhead } from '../access/testing/clients';
import { inTransaction } from '../core/context';
import { createBackend } from '../createBackend';
import { coreFeatures } from '../features';
import { runJobsNow } from '../jobs/runJobs';
import { systemContext } from '../jobs/systemContext';
import { openSite } from '../setup/openSite';
import { basic, clientOf } from '../testing/client';
import { emptyDatabase, freshSite, PASSWORD } from '../testing/freshSite';
import { queueMail } from './queueMail';
import { sendWaiting } from './sendWaiting';

jest.setTimeout(60_000);

const mail = { to: 'ada@example.org', subject: 'Hello', text: 'A line.' };
const arrivals = new EventEmitter();
let received: Array<{ to: string[]; source: string }>;
let refusals: Record<string, number>;
let smtpUrl: string;

const server = new SMTPServer({
  disabledCommands: ['STARTTLS'],
  allowInsecureAuth: true,
  disableReverseLookup: true,
  onAuth: ({ username, password }, _session, done) =>
    password === 'p@ss' ? done(null, { user: username }) : done(new Error('Wrong login')),
  onRcptTo: ({ address }, _session, done) =>
    done(
      refusals[address] && Object.assign(new Error('Refused'), { responseCode: refusals[address] }),
    ),
  async onData(stream, { envelope }, done) {
    received.push({
      to: envelope.rcptTo.map(({ address }) => address),
      source: await text(stream),
    });
    done();
    arrivals.emit('mail');
  },
});

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  smtpUrl = `smtp://site:p%40ss@127.0.0.1:${server.server.address().port}`;
});
beforeEach(() => void ([received, refusals] = [[], {}]));
afterAll(() => new Promise((resolve) => server.close(resolve)));

async function mailingSite() {
  const { site, admin } = await freshSite();
  site.smtpUrl = smtpUrl;
  const send = () => runJobsNow(site, 'outbox/send');
  const waiting = async () => (await admin.get('/@outbox')).json.items;
  return { site, admin, context: systemContext(site), send, waiting };
}

test('a running backend sends a mail by itself', async () => {
  const publicUrl = 'https://public.example';
  const options = {
    ...(await emptyDatabase()),
    smtpUrl,
    publicUrl,
    adminPassword: PASSWORD,
    sampleSite: false,
  };
  const backend = await createBackend(options);
  const arrived = once(arrivals, 'mail');
  const invitation = { username: 'ada', email: mail.to, sendPasswordReset: true };
  await clientOf(backend, basic('admin', PASSWORD)).post('/@users', invitation);
  await arrived;
  await backend.close();
  expect(received).toEqual([
    { to: [mail.to], source: expect.stringContaining(`${publicUrl}/passwordreset/`) },
  ]);
  expect(received[0]!.source).toContain('From: Quoin <noreply@public.example>');
});

test('a mail goes with its transaction, and waits until there is a server', async () => {
  const { site, admin, context, send, waiting } = await mailingSite();
  site.smtpUrl = undefined;
  const undone = inTransaction(context, async (writing) => {
    await queueMail(writing, { ...mail, subject: 'Undone' });
    throw new Error('Undo');
  });
  await expect(undone).rejects.toThrow('Undo');
  await queueMail(context, {
    ...mail,
    attachments: [{ filename: 'a.bin', content: Buffer.from([0, 255, 1]) }],
  });
  await send();
  const items = await waiting();
  expect(items).toMatchObject([{ subject: 'Hello', state: 'waiting', attempts: 0 }]);
  expect((await admin.get(items[0]['@id'])).json.text).toBe('A line.');

  site.smtpUrl = smtpUrl;
  await send();
  expect(received).toMatchObject([{ source: expect.stringContaining('\r\nAP8B') }]);
  expect(await waiting()).toEqual([]);
});

test('a passing refusal is tried again ever later, and a final one is not', async () => {
  const { context, send, waiting } = await mailingSite();
  refusals = { 'ada@example.org': 451, 'gone@example.org': 550 };
  await queueMail(context, mail);
  await queueMail(context, { ...mail, to: 'gone@example.org' });
  const attempts = [];
  for (const seconds of [0, 30, 31, 61, 60]) {
    skipAhead(seconds);
    await send();
    attempts.push((await waiting())[1].attempts);
  }
  expect(attempts).toEqual([1, 1, 2, 2, 3]);
  refusals = {};
  skipAhead(241);
  await send();
  expect(received).toMatchObject([{ to: [mail.to] }]);
  expect(await waiting()).toMatchObject([
    { state: 'failed', attempts: 1, error: expect.stringContaining('550') },
  ]);
});

test('a wrong login leaves the mail waiting', async () => {
  const { site, context, send, waiting } = await mailingSite();
  site.smtpUrl = smtpUrl.replace('p%40ss', 'wrong');
  await queueMail(context, mail);
  await send();
  expect(await waiting()).toMatchObject([
    { state: 'waiting', error: expect.stringContaining('Wrong login') },
  ]);
});

test('two backends on one database send each mail once, even if both believe they have the job', async () => {
  const options = { ...(await emptyDatabase()), smtpUrl };
  const sites = [await openSite(options, coreFeatures), await openSite(options, coreFeatures)];
  const addresses = [...'abcdef'].map((name) => `${name}@example.org`);
  for (const to of addresses) await queueMail(systemContext(sites[0]!), { ...mail, to });
  const { signal } = new AbortController();
  await Promise.all(sites.map((site) => sendWaiting({ ...systemContext(site), signal })));
  for (const site of sites) await site.storage.close();
  expect(received.flatMap(({ to }) => to).sort()).toEqual(addresses);
});

test('no text becomes a header or a recipient', async () => {
  const { context, send } = await mailingSite();
  const broken = 'x\r\nBcc: other@example.org';
  for (const bad of [
    { to: `${mail.to}\r\nBcc: other@example.org` },
    { to: `${mail.to}, other@example.org` },
    { to: [] },
    { replyTo: broken },
    { headers: { Bcc: 'other@example.org' } },
    { headers: { [broken]: 'x' } },
  ]) {
    await expect(queueMail(context, { ...mail, ...bad })).rejects.toMatchObject({ status: 400 });
  }
  await queueMail(context, {
    ...mail,
    subject: broken,
    from: { name: broken, address: 'site@example.org' },
    headers: { 'X-Note': broken },
    attachments: [{ filename: broken, contentType: broken, content: 'x' }],
  });
  await send();
  expect(received).toMatchObject([{ to: [mail.to], source: expect.not.stringMatching(/^bcc/im) }]);
});
