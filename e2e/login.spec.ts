import { expect, open, test } from './support/fixtures';
import { ADMIN_PASSWORD } from './support/processes';

test('logging in by keyboard returns to the private page, and logging out ends it @plone', async ({
  page,
  api,
  context,
}) => {
  const path = await api.addPage('Members only', [], { publish: false });
  await open(page, path);
  await page.getByRole('main').getByRole('link', { name: 'Log in' }).press('Enter');
  await page.getByLabel('Login name').focus();
  await page.keyboard.type('admin');
  await page.keyboard.press('Tab');
  await page.keyboard.type('wrong\n');
  await expect(page.getByRole('alert')).toHaveText('The login name or the password is wrong.');
  await page.keyboard.type(ADMIN_PASSWORD);
  const reply = page.waitForResponse('**/@login');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Members only' })).toBeVisible();

  const cookie = (await context.cookies()).find(({ name }) => name === 'auth_token')!;
  expect(cookie).toMatchObject({ httpOnly: true, sameSite: 'Lax' });
  const { token } = await (await reply).json();
  expect(token.split('.')[1]).toBe(cookie.value.split('.')[1]);
  const asked = await fetch(page.url().replace(path, `/++api++${path}`), {
    headers: { authorization: `Bearer ${token}` },
  });
  expect(asked.status).toBe(401);

  await page.getByRole('button', { name: 'admin' }).press('Enter');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('contentinfo').getByRole('link', { name: 'Log in' })).toBeVisible();
  expect((await page.goto(path))!.status()).toBe(401);
});

test('a script cannot trade the cookie for a usable token @plone', async ({ admin }) => {
  await open(admin, '/');
  const { token } = await admin.evaluate(async () =>
    (await fetch('/++api++/@login-renew', { method: 'POST' })).json(),
  );
  expect(token).toMatch(/\.unsigned$/);
});

test('a write with the cookie has to come from the site’s own pages', async ({ api, site }) => {
  const path = await api.addPage('Guarded');
  const patch = async (headers: object) =>
    (
      await fetch(`${site.url}/++api++${path}`, {
        method: 'PATCH',
        headers: {
          cookie: `auth_token=${api.token}`,
          'content-type': 'application/json',
          ...headers,
        },
        body: '{"title":"Changed"}',
      })
    ).status;
  expect(await patch({ origin: 'http://localhost:1' })).toBe(403);
  expect(await patch({ origin: site.url, 'sec-fetch-site': 'same-site' })).toBe(403);
  expect(await patch({})).toBe(403);
  expect((await api.get(path)).title).toBe('Guarded');
  expect(await patch({ origin: site.url })).toBe(204);
});

test('a token that the backend refuses is dropped @plone', async ({ api, site }) => {
  const reply = await fetch(site.url, {
    headers: { cookie: `auth_token=${api.token.slice(0, -6)}` },
  });
  expect(reply.status).toBe(200);
  expect(reply.headers.get('set-cookie')).toMatch(/^auth_token=;/);
  expect(await reply.text()).not.toContain('q-toolbar');
});

test('when the login has ended, the next private page offers to log in', async ({ admin, api }) => {
  await api.addPage('Lapsed', [], { publish: false });
  await open(admin, '/');
  await admin.context().clearCookies();
  await admin.getByRole('link', { name: 'Lapsed' }).click();
  await expect(admin.getByRole('heading', { name: 'Log in to see this page' })).toBeVisible();
});
