import { decodeJwt, SignJWT } from 'jose';
import { clientOf } from '../../testing/client';
import { freshSite, PASSWORD, type TestSite } from '../../testing/freshSite';

let site: TestSite;
beforeAll(async () => (site = await freshSite()));

const logIn = async () =>
  (await site.anonymous.post('/@login', { login: 'admin', password: PASSWORD })).json.token;
const bearer = (token) => clientOf(site.backend, `Bearer ${token}`);
const works = async (token) => (await bearer(token).get('/@users/admin')).status === 200;

test('logging out revokes a token and its renewals, but no other session', async () => {
  const [token, other] = [await logIn(), await logIn()];
  expect(decodeJwt(token)).toMatchObject({
    sub: 'admin',
    fullname: 'Administrator',
    exp: expect.any(Number),
  });
  const renewed = (await bearer(token).post('/@login-renew')).json.token;
  expect(await works(renewed)).toBe(true);
  expect((await bearer(renewed).post('/@logout')).status).toBe(204);
  expect([await works(token), await works(renewed), await works(other)]).toEqual([
    false,
    false,
    true,
  ]);
});

test('an expired, wrongly signed or malformed token counts as anonymous', async () => {
  const claims = decodeJwt(await logIn());
  const sign = (payload, key) =>
    new SignJWT(payload).setProtectedHeader({ alg: 'HS256' }).sign(key);
  expect(await works(await sign(claims, site.site.secret))).toBe(true);
  for (const token of [
    await sign({ ...claims, exp: 1 }, site.site.secret),
    await sign(claims, new Uint8Array(32)),
    'nonsense',
  ]) {
    expect(await works(token)).toBe(false);
    expect((await bearer(token).get('/')).status).toBe(200);
  }
});

test('a wrong password and an unknown user get the same answer', async () => {
  const wrong = await site.anonymous.post('/@login', { login: 'admin', password: 'admin' });
  const unknown = await site.anonymous.post('/@login', { login: 'nobody', password: PASSWORD });
  expect([wrong.status, wrong.json.error.type]).toEqual([401, 'Invalid credentials']);
  expect(unknown.json).toEqual(wrong.json);
  expect((await site.anonymous.post('/@login', { login: {} })).status).toBe(400);
});

test('a member reads their own profile and no other', async () => {
  const member = await site.addUser('member');
  expect((await member.get('/@users/member')).json).toMatchObject({
    id: 'member',
    roles: ['Member'],
  });
  expect((await member.get('/@users/admin')).status).toBe(401);
  expect((await site.admin.get('/@users/nobody')).status).toBe(404);
});
