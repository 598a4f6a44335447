import { basic } from '../../testing/client';
import { freshSite, PASSWORD } from '../../testing/freshSite';
import { from, skipAhead } from '../testing/clients';
import { countOrRefuse } from './counters';
import { networkOf } from './networkOf';
import { loginCounters } from './rules';

jest.setTimeout(60_000);

const logIn = (site, address, password = PASSWORD, login = 'admin') =>
  from(site, address).post('/@login', { login, password });

/** Records failures without the cost of checking passwords. */
const fail = (
  { site },
  times: number,
  attempt: (n: number) => { login: string; clientAddress: string },
) =>
  site.storage.write(async (db) => {
    for (let n = 0; n < times; n++) await countOrRefuse(db, await loginCounters(db, attempt(n)));
  });

test('ten wrong passwords are checked, however many come at once, and the wait ends', async () => {
  const site = await freshSite();
  const replies = await Promise.all(
    Array.from({ length: 25 }, (_, n) => logIn(site, '192.0.2.1', `wrong ${n}`)),
  );
  expect(replies.map(({ status }) => status).sort()).toEqual([
    ...Array(10).fill(401),
    ...Array(15).fill(429),
  ]);

  const refused = await from(site, '192.0.2.1', basic('admin', PASSWORD)).get('/');
  expect(refused.status).toBe(429);
  expect((await logIn(site, '192.0.2.2')).status).toBe(200);
  const wait = Number(refused.headers['retry-after']);
  expect(wait).toBeLessThanOrEqual(900);
  skipAhead(wait);
  expect((await logIn(site, '192.0.2.1')).status).toBe(200);
});

test('Basic auth counts failures but not successes, for names that do not exist too', async () => {
  const site = await freshSite();
  const replies = await Promise.all(Array.from({ length: 30 }, () => site.admin.get('/@roles')));
  expect(new Set(replies.map(({ status }) => status))).toEqual(new Set([200]));

  await fail(site, 9, () => ({ login: 'nobody', clientAddress: '192.0.2.1' }));
  const client = from(site, '192.0.2.1', basic('nobody', 'wrong'));
  expect([(await client.get('/@roles')).status, (await client.get('/@roles')).status]).toEqual([
    401, 429,
  ]);
});

test('failures from many addresses close an account to new addresses only', async () => {
  const site = await freshSite();
  await logIn(site, '198.51.100.1');
  await fail(site, 30, (n) => ({ login: 'admin', clientAddress: `192.0.2.${n}` }));
  expect((await logIn(site, '198.51.100.2')).status).toBe(429);
  expect((await logIn(site, '198.51.100.1')).status).toBe(200);
});

test('failures on many accounts close an address', async () => {
  const site = await freshSite();
  await fail(site, 50, (n) => ({ login: `user${n}`, clientAddress: `2001:db8::${n}` }));
  expect((await logIn(site, '2001:db8::ffff')).status).toBe(429);
  expect((await logIn(site, '2001:db8:0:1::1')).status).toBe(200);
});

test.each([
  ['::ffff:192.0.2.1', '192.0.2.1'],
  ['2001:0DB8:0:7:1:2:3:4', '2001:db8:0:7'],
  ['fe80::1%eth0', 'fe80:0:0:0'],
  ['::1', '0:0:0:0'],
])('%s counts as %s', (address, network) => expect(networkOf(address)).toBe(network));
