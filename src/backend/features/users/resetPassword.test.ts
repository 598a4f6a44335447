import { from, loggedIn, skipAhead } from '../../access/testing/clients';
import { clientOf } from '../../testing/client';
import { freshSite, PASSWORD } from '../../testing/freshSite';

jest.setTimeout(60_000);

const RESET = '/@users/ada/reset-password';
const new_password = 'another password';

async function siteWithAda() {
  const site = await freshSite();
  site.site.publicUrl = 'https://public.example';
  await site.admin.post('/@users', {
    username: 'ada',
    email: 'ada@example.org',
    password: PASSWORD,
  });
  async function lastLink() {
    const { items } = (await site.admin.get('/@outbox')).json;
    const link = /http\S+/.exec((await site.admin.get(items[0]['@id'])).json.text)![0];
    return { link, reset_token: /[\da-f]{64}/.exec(link)![0] };
  }
  return { ...site, lastLink };
}

test('a mailed link works once, for its user, is not stored readably, and ends sessions', async () => {
  const site = await siteWithAda();
  const { anonymous } = site;
  const session = await loggedIn(site, 'ada');
  expect(await anonymous.post(RESET)).toEqual(
    await anonymous.post('/@users/nobody/reset-password'),
  );
  const { link, reset_token } = await site.lastLink();
  expect(link).toBe(`https://public.example/passwordreset/${reset_token}?userid=ada`);
  for (const table of ['outbox', 'reset_tokens'] as const) {
    const rows = await site.site.storage.reader.selectFrom(table).selectAll().execute();
    expect([rows.length, JSON.stringify(rows).includes(reset_token)]).toEqual([1, false]);
  }

  const body = { reset_token, new_password };
  expect((await anonymous.post('/@users/admin/reset-password', body)).json.error.type).toBe(
    'Unknown Token',
  );
  expect((await anonymous.post(RESET, { reset_token, new_password: 'short' })).status).toBe(400);
  const both = await Promise.all([anonymous.post(RESET, body), anonymous.post(RESET, body)]);
  expect(both.map(({ status }) => status).sort()).toEqual([200, 403]);
  expect((await session.get('/@users/ada')).status).toBe(401);
  expect((await (await loggedIn(site, 'ada', new_password)).get('/@users/ada')).status).toBe(200);
});

test('a link ends with a change of address, and after a day', async () => {
  const { anonymous, admin, lastLink } = await siteWithAda();
  const refusal = async () =>
    (await anonymous.post(RESET, { ...(await lastLink()), new_password })).json.error.type;
  await anonymous.post(RESET);
  await admin.patch('/@users/ada', { email: 'moved@example.org' });
  expect(await refusal()).toBe('Unknown Token');
  await anonymous.post(RESET);
  skipAhead(24 * 60 * 60 + 1);
  expect(await refusal()).toBe('Expired Token');
});

test('without a public address, only a loopback one is put into a link', async () => {
  const { site, backend, anonymous, admin, lastLink } = await siteWithAda();
  site.publicUrl = undefined;
  const refused = await anonymous.post(RESET);
  expect(refused.status).toBe(503);
  expect(await anonymous.post('/@users/nobody/reset-password')).toEqual(refused);
  const invitation = { username: 'bo', email: 'bo@example.org', sendPasswordReset: true };
  expect((await admin.post('/@users', invitation)).status).toBe(503);
  expect((await admin.get('/@users/bo')).status).toBe(404);
  expect((await admin.get('/@outbox')).json.items).toEqual([]);

  await clientOf({
    handle: (request) => backend.handle({ ...request, baseUrl: 'http://localhost:3000' }),
  }).post(RESET);
  expect((await lastLink()).link).toMatch(/^http:\/\/localhost:3000\/passwordreset\//);
});

test('requests are throttled alike for every name, and a link lets a locked-out user in', async () => {
  const site = await siteWithAda();
  for (const url of [RESET, '/@users/nobody/reset-password']) {
    const statuses = [];
    for (let n = 0; n < 4; n++) statuses.push((await from(site, `192.0.2.${n}`).post(url)).status);
    expect(statuses).toEqual([200, 200, 200, 429]);
  }
  const ada = from(site, '198.51.100.1');
  const logIn = async (password) => (await ada.post('/@login', { login: 'ada', password })).status;
  await Promise.all(Array.from({ length: 10 }, (_, n) => logIn(`wrong ${n}`)));
  expect(await logIn(PASSWORD)).toBe(429);
  await ada.post(RESET, { ...(await site.lastLink()), new_password });
  expect(await logIn(new_password)).toBe(200);
});

test('an invited user chooses a password, and changes it only with the old one', async () => {
  const site = await siteWithAda();
  await site.admin.post('/@users', {
    username: 'bo',
    email: 'bo@example.org',
    sendPasswordReset: true,
  });
  const url = '/@users/bo/reset-password';
  await site.anonymous.post(url, { ...(await site.lastLink()), new_password: PASSWORD });
  const bo = await loggedIn(site, 'bo');
  const change = { old_password: PASSWORD, new_password };
  expect((await site.admin.post(url, change)).json.error.type).toBe('Wrong user');
  expect((await bo.post(url, { ...change, old_password: 'no' })).json.error.type).toBe(
    'Wrong password',
  );
  expect((await bo.post(url, { new_password })).status).toBe(400);
  expect((await bo.post(url, change)).status).toBe(200);
  expect((await bo.get('/@users/bo')).status).toBe(401);
  expect(
    (await site.anonymous.post('/@login', { login: 'bo', password: new_password })).status,
  ).toBe(200);
});
