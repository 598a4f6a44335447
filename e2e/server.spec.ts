import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { connect } from 'node:net';
import { paragraph } from './support/api';
import { expect, open, picture, test } from './support/fixtures';
import { freePort, startQuoin } from './support/processes';

/** Sends the path exactly as written, which `fetch` would not. */
function rawStatus(siteUrl: string, path: string, headers = {}) {
  const { port } = new URL(siteUrl);
  return new Promise((resolve, reject) => {
    get({ host: '127.0.0.1', port, path, headers }, (reply) =>
      resolve(reply.resume().statusCode),
    ).on('error', reject);
  });
}

test('a missing page is 404 and a private one 401, with nothing of it in the reply @plone', async ({
  api,
  request,
}) => {
  const path = await api.addPage('Salary review', [paragraph('Confidential figures')], {
    id: 'hr',
    publish: false,
  });
  const refused = await request.get(path);
  expect(refused.status()).toBe(401);
  expect(await refused.text()).not.toMatch(/Salary review|Confidential/);
  expect((await request.get('/edit')).status()).toBe(401);
  expect((await request.get('/add?type=Document')).status()).toBe(401);
  for (const missing of ['/nowhere', '/città', '/a b', '/100%25', '/nowhere/edit', '/@search']) {
    expect((await request.get(missing, { maxRedirects: 0 })).status(), missing).toBe(404);
  }
});

test('a renamed page answers 301 with its query kept, and a link to it follows @plone', async ({
  api,
  request,
  site,
  page,
}) => {
  const path = await api.addPage('Old name');
  await api.call('PATCH', path, { id: 'new-name' });
  const reply = await request.get(`${path}?from=mail&q=a%26b`, { maxRedirects: 0 });
  expect([reply.status(), reply.headers().location]).toEqual([
    301,
    `${site.url}/new-name?from=mail&q=a%26b`,
  ]);

  expect(reply.headers()['cache-control']).toBe('no-cache');
  const screen = await request.get(`${path}/edit`, { maxRedirects: 0 });
  expect(screen.headers().location).toBe(`${site.url}/new-name/edit`);

  await open(page, '/');
  await page.evaluate((old) => {
    history.pushState({ key: 'old' }, '', old);
    dispatchEvent(new PopStateEvent('popstate', { state: { key: 'old' } }));
  }, `${path}?from=mail`);
  await expect(page).toHaveURL('/new-name?from=mail');
  await expect(page.getByRole('heading', { name: 'Old name' })).toBeVisible();
});

test('malformed addresses are refused and the server lives', async ({ site }) => {
  const paths = [
    '/%E0%A4%A',
    '/++api++'.repeat(1000),
    '/++api++/++api++/',
    '/++api++/../x',
    '/a/%2e%2e/b',
    '/a%00',
  ];
  for (const path of paths) expect(await rawStatus(site.url, path), path.slice(0, 20)).toBe(400);
  expect(await rawStatus(site.url, '/', { host: 'a"b/c' })).toBe(400);
  expect(await rawStatus(site.url, '/static/missing.js')).toBe(404);
  expect(await rawStatus(site.url, '/')).toBe(200);
});

test('with the backend down pages are 503, and they recover without a restart', async ({
  site,
}) => {
  // The outside backend here is the other Quoin's API, behind a port that can be closed.
  const port = await freePort();
  const front = await startQuoin({ RAZZLE_INTERNAL_API_PATH: `http://127.0.0.1:${port}` });
  const relay = createServer().removeAllListeners('connection');
  relay.on('connection', (socket) => {
    const onward = connect(Number(new URL(site.url).port), '127.0.0.1');
    socket
      .on('error', () => onward.destroy())
      .pipe(onward)
      .on('error', () => socket.destroy())
      .pipe(socket);
  });
  try {
    const down = await fetch(front.url);
    expect(down.status).toBe(503);
    expect(await down.text()).toContain('The site is unavailable');
    expect((await fetch(`${front.url}/++api++/`)).status).toBe(503);
    await once(relay.listen(port, '127.0.0.1'), 'listening');
    expect((await fetch(front.url)).status).toBe(200);
  } finally {
    await front.stop();
    relay.close();
  }
});

test('simultaneous visitors never get each other’s token, language, address or content @plone', async ({
  api,
  site,
}) => {
  await api.addPage('Board minutes', [], { publish: false });
  const other = site.url.replace('127.0.0.1', 'localhost');
  const claims = api.token.split('.')[1]!;
  const visit = async (url: string, cookie: string) =>
    (await fetch(url, { headers: { cookie } })).text();
  await Promise.all(
    Array.from({ length: 15 }, async () => {
      const [editor, visitor] = await Promise.all([
        visit(site.url, `auth_token=${api.token}; I18N_LANGUAGE=de`),
        visit(other, ''),
      ]);
      for (const own of [claims, 'Board minutes', '<html lang="de"', site.url]) {
        expect(editor).toContain(own);
        expect(visitor).not.toContain(own);
      }
      expect(editor).not.toContain(other);
      expect(editor).not.toContain(api.token);
    }),
  );
});

test('images and downloads pass through with the reader’s permissions @plone', async ({
  api,
  admin,
  site,
}) => {
  const container = await api.addPage('Vault', [], { publish: false });
  const { buffer } = await picture();
  const image = {
    data: buffer.toString('base64'),
    encoding: 'base64',
    'content-type': 'image/png',
    filename: 'p.png',
  };
  await api.call('POST', container, { '@type': 'Image', id: 'plan', title: 'Plan', image });
  for (const suffix of ['@@images/image/preview', '@@download/image']) {
    const url = `${site.url}${container}/plan/${suffix}`;
    const reply = await admin.request.get(url);
    expect(reply.headers()['content-type']).toBe('image/png');
    expect(reply.headers()['cache-control']).toMatch(/^private/);
    expect((await fetch(url, { redirect: 'manual' })).ok).toBe(false);
  }
  expect(await (await admin.request.get(`${container}/plan/@@download/image`)).body()).toEqual(
    buffer,
  );
});

test('the first run prints a password that works, and later runs do not', async () => {
  const first = await startQuoin({
    QUOIN_ADMIN_PASSWORD: '',
    QUOIN_DATA_DIR: test.info().outputPath('data'),
  });
  await first.stop();
  const password = /with the password (\S+)/.exec(first.output())![1];
  const second = await startQuoin({
    QUOIN_ADMIN_PASSWORD: '',
    QUOIN_DATA_DIR: test.info().outputPath('data'),
  });
  const reply = await fetch(`${second.url}/++api++/@login`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ login: 'admin', password }),
  });
  await second.stop();
  expect(reply.status).toBe(200);
  expect(second.output()).not.toContain('password');
});

test('a bad setting or a taken port stops the server with its name', async ({ site }) => {
  await expect(startQuoin({ RAZZLE_API_PATH: 'localhost:8080' })).rejects.toThrow(
    /RAZZLE_API_PATH is "localhost:8080"/,
  );
  await expect(startQuoin({ PORT: new URL(site.url).port })).rejects.toThrow(
    /another program has that port/,
  );
});
