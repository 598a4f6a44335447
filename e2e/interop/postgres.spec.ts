import { spawnSync } from 'node:child_process';
import { expect, test } from '@playwright/test';
import sharp from 'sharp';
import { adminApi } from '../support/api';
import { picture } from '../support/fixtures';
import { startPostgres } from '../support/postgres';
import type { Postgres } from '../support/postgres';
import { ROOT, startQuoin } from '../support/processes';

let postgres: Postgres;
test.beforeAll(async () => {
  test.setTimeout(600_000);
  postgres = await startPostgres();
});
test.afterAll(() => postgres.stop());

test("the backend's whole Jest suite passes on PostgreSQL", () => {
  test.setTimeout(1_200_000);
  const { status, stderr } = spawnSync(
    process.execPath,
    [require.resolve('jest/bin/jest'), 'src/backend'],
    {
      cwd: ROOT,
      env: { ...process.env, QUOIN_TEST_DATABASE_URL: postgres.newDatabase() },
      encoding: 'utf8',
      maxBuffer: Infinity,
    },
  );
  expect(status, stderr).toBe(0);
});

test.describe('two processes on one database', () => {
  type Site = Awaited<ReturnType<typeof startQuoin>>;
  type Api = Awaited<ReturnType<typeof adminApi>>;
  let sites: [Site, Site];
  let one: Api;
  let other: Api;

  const inTurns = <Result>(count: number, work: (api: Api, index: number) => Promise<Result>) =>
    Array.from({ length: count }, (_, index) => work(index % 2 ? one : other, index));
  const statusOf = async (site: Site, address: string, token?: string) =>
    (
      await fetch(site.url + address, {
        headers: token ? { authorization: `Bearer ${token}` } : {},
      })
    ).status;

  test.beforeAll(async () => {
    const env = { QUOIN_DATABASE_URL: postgres.newDatabase() };
    sites = await Promise.all([startQuoin(env), startQuoin(env)]);
    [one, other] = await Promise.all([adminApi(sites[0].url), adminApi(sites[1].url)]);
  });
  test.afterAll(() => Promise.all(sites.map((site) => site.stop())));

  test('set the site up once', async () => {
    expect((await one.get('/@search?SearchableText=wedge')).items_total).toBe(1);
  });

  test("take each other's tokens until a logout", async () => {
    const session = await adminApi(sites[0].url);
    expect(await statusOf(sites[1], '/++api++/@users/admin', session.token)).toBe(200);
    await session.call('POST', '/@logout');
    expect(await statusOf(sites[1], '/++api++/@users/admin', session.token)).toBe(401);
  });

  test('serve the same files and scales', async () => {
    const { buffer } = await picture();
    const sent = {
      data: buffer.toString('base64'),
      encoding: 'base64',
      filename: 'buoy.png',
      'content-type': 'image/png',
    };
    const { image } = await one.call('POST', '/', { '@type': 'Image', image: sent });
    const fromBoth = (url: string) =>
      Promise.all(
        sites.map(async (site) =>
          Buffer.from(await (await fetch(site.url + new URL(url).pathname)).arrayBuffer()),
        ),
      );
    expect(await fromBoth(image.download)).toEqual([buffer, buffer]);
    const [first, second] = await fromBoth(image.scales.preview.download);
    expect(first).toEqual(second);
    expect((await sharp(first).metadata()).width).toBe(image.scales.preview.width);
  });

  test("honour each other's locks", async () => {
    const page = await one.addPage('Locked');
    await one.call('POST', `${page}/@lock`, {});
    await expect(other.call('PATCH', page, { title: 'Taken' })).rejects.toThrow(/gave 403/);
    await one.call('DELETE', `${page}/@lock`);
    await other.call('PATCH', page, { title: 'Free' });
    expect((await one.get(page)).title).toBe('Free');
  });

  test('give pages with one title different names', async () => {
    const container = await one.addPage('Twins');
    const paths = await Promise.all(inTurns(30, (api) => api.addPage('Twin', [], { container })));
    expect(new Set(paths).size).toBe(30);
    expect((await other.get(container)).items_total).toBe(30);
  });

  test('let one of several saves of a revision win, and lose no plain save', async () => {
    const page = await one.addPage('Contested');
    const { revision } = await one.get(page);
    const results = await Promise.all(
      inTurns(10, (api, index) =>
        api.call('PATCH', page, { revision, title: `Draft ${index}` }).then(
          () => 'saved',
          ({ message }) => /gave (\d+)/.exec(message)?.[1],
        ),
      ),
    );
    expect([...results].sort()).toEqual([...Array(9).fill('409'), 'saved']);
    await Promise.all(
      inTurns(20, (api, index) => api.call('PATCH', page, { description: `${index}` })),
    );
    expect(await other.get(page)).toMatchObject({
      title: `Draft ${results.indexOf('saved')}`,
      revision: revision + 21,
    });
  });

  test('answer 503 while the database is down, and recover', async () => {
    postgres.stop();
    try {
      expect(await statusOf(sites[0], '/++api++/')).toBe(503);
      expect(await statusOf(sites[1], '/')).toBe(503);
      await expect(one.addPage('Too early')).rejects.toThrow(/gave 503/);
    } finally {
      postgres.start();
    }
    expect((await other.get(await one.addPage('Back'))).title).toBe('Back');
  });
});
