import { paragraph } from './support/api';
import { expect, expectAccessible, expectNoSidewaysScroll, open, test } from './support/fixtures';

const linkTo = (url: string, text: string) => ({
  '@type': 'slate',
  value: [{ type: 'p', children: [{ type: 'link', data: { url }, children: [{ text }] }] }],
});

test('the browser takes a page over without fetching, and navigates without reloading @plone', async ({
  page,
  api,
}) => {
  const second = await api.addPage('Second stop', [{ '@type': 'pageCount' }]);
  const first = await api.addPage('First stop', [
    linkTo(second, 'Onward'),
    { '@type': 'pageCount' },
  ]);
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.resourceType()));

  expect(await (await open(page, first)).text()).toMatch(/Pages here: (<!-- -->)?1/);
  await page.waitForLoadState('networkidle');
  expect(fetched.filter((type) => type === 'fetch' || type === 'xhr')).toEqual([]);

  await page.getByRole('link', { name: 'Onward' }).click();
  await expect(page.getByRole('heading', { name: 'Second stop' })).toBeVisible();
  await expect(page.getByText('Pages here: 1')).toBeVisible();
  await expect(page).toHaveTitle(/^Second stop · /);
  await page.goBack();
  await expect(page.getByRole('heading', { name: 'First stop' })).toBeVisible();
  expect(fetched.filter((type) => type === 'document')).toHaveLength(1);
});

test('a slow page does not replace the one asked for after it', async ({ page, api }) => {
  const [slow, quick] = [await api.addPage('Slow one'), await api.addPage('Quick one')];
  await open(
    page,
    await api.addPage('Crossroads', [linkTo(slow, 'Go slow'), linkTo(quick, 'Go quick')]),
  );
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route(`**/++api++${slow}?*`, (route) => held.then(() => route.continue()));
  await page.getByRole('link', { name: 'Go slow' }).click();
  await page.getByRole('link', { name: 'Go quick' }).click();
  await expect(page.getByRole('heading', { name: 'Quick one' })).toBeVisible();
  const late = page.waitForEvent('requestfinished');
  release();
  await late;
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 100)));
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Quick one');
});

test('the head has the title, description, canonical address and Open Graph tags @plone', async ({
  page,
  api,
  site,
}) => {
  const title = 'Tides </title><script>"$&';
  const path = await api.addPage(title, [], { id: 'tides', description: 'High & "low" </script>' });
  await open(page, `${path}?utm=1`);
  expect(await page.title()).toContain(`${title} · `);
  const tag = (selector: string) => page.locator(`head ${selector}`);
  await expect(tag('meta[name=description]')).toHaveAttribute('content', 'High & "low" </script>');
  await expect(tag('meta[property="og:title"]')).toHaveAttribute('content', title);
  await expect(tag('meta[property="og:url"]')).toHaveAttribute('content', site.url + path);
  await expect(tag('link[rel=canonical]')).toHaveAttribute('href', site.url + path);
});

test('broken blocks leave the rest of the page standing, on the server too', async ({
  page,
  api,
  expectedErrors,
}) => {
  const path = await api.addPage('Rough ground', [
    paragraph('Before'),
    { '@type': 'throwing' },
    { '@type': 'neverHeardOf' },
    { '@type': 'failingLoader' },
    paragraph('After'),
  ]);
  const { blocks_layout } = await api.get(path);
  await api.call('PATCH', path, {
    blocks_layout: { items: ['no-such-block', ...blocks_layout.items] },
  });
  const expected = [
    'Before',
    'This part of the page could not be shown.',
    'This site has no block of the type “neverHeardOf”.',
    'Shown without its data',
    'After',
  ];

  const reply = await open(page, path);
  expect(reply.status()).toBe(200);
  for (const text of expected) expect(await reply.text()).toContain(`>${text}</p>`);
  await expect(page.locator('article p')).toHaveText(expected);

  await open(page, '/');
  expectedErrors.push(/always (throws|fails)/);
  await page.getByRole('navigation').getByRole('link', { name: 'Rough ground' }).click();
  await expect(page.locator('article p')).toHaveText(expected);
});

test('a script address is not a link', async ({ page, api }) => {
  await open(page, await api.addPage('Bait', [linkTo(' Java\tScript:alert(1)', 'Click')]));
  await expect(page.locator('article a')).not.toHaveAttribute('href');
});

test('an add-on adds routes, loaders, reducers, slots and server middleware', async ({
  page,
  api,
  request,
}) => {
  for (let visit = 0; visit < 2; visit++) {
    await open(page, '/report');
    await expect(page.locator('main p')).toHaveText([
      'Sightings: 2',
      'Weather: sleet',
      'Set by the project',
    ]);
    await expect(page.getByRole('heading', { name: 'Report for winter' })).toBeVisible();
  }
  expect(await (await request.get('/species/heron')).text()).toMatch(
    /All about the (<!-- -->)?heron/,
  );
  expect((await request.get('/species/dodo')).status()).toBe(404);
  expect((await request.get('/throwing-route')).status()).toBe(500);
  expect(await (await request.get('/humans.txt')).text()).toBe('Made with Quoin');

  const reports = await api.addPage('Field reports', [
    { '@type': 'pullQuote', text: 'Grey', styles: { tone: 'warm' } },
  ]);
  await open(page, reports);
  await expect(page.locator('blockquote.has--tone--warm')).toHaveText('Grey ★★★');
  await expect(page.getByText('From the field')).toBeVisible();
  expect(await (await request.get('/')).text()).not.toContain('From the field');
});

test('an app extra runs on matching pages, or once for the whole visit', async ({ page, api }) => {
  await open(page, await api.addPage('Birds', [linkTo('/species/heron', 'Heron')]));
  const root = page.locator('html');
  await expect(root).toHaveAttribute('data-visits', '1');
  await expect(root).not.toHaveAttribute('data-species-visits');
  for (const count of ['1', '2']) {
    await page.getByRole('link', { name: 'Heron' }).click();
    await expect(root).toHaveAttribute('data-species-visits', count);
    await page.goBack();
  }
  await expect(root).toHaveAttribute('data-visits', '1');
});

for (const width of [1280, 360]) {
  test(`the site's screens pass axe and fit ${width} px`, async ({ admin, api, browser, site }) => {
    const hidden = await api.addPage('Not yet', [], { publish: false });
    const visitor = await browser.newPage();
    for (const [page, paths] of [
      [visitor, ['/', '/login', '/nowhere', hidden]],
      [admin, [hidden]],
    ] as const) {
      await page.setViewportSize({ width, height: 800 });
      for (const path of paths) {
        await open(page, site.url + path);
        await expectAccessible(page);
        await expectNoSidewaysScroll(page);
      }
    }
    await visitor.close();
  });
}

test('a visitor downloads nothing of the editor', async ({ page }) => {
  const scripts: Array<Promise<string>> = [];
  page.on(
    'response',
    (reply) => reply.request().resourceType() === 'script' && scripts.push(reply.text()),
  );
  await open(page, '/');
  await page.waitForLoadState('networkidle');
  const code = (await Promise.all(scripts)).join('');
  expect(code).toContain('documentFirstHeading');
  for (const mark of ['data-slate-editor', 'field-wrapper-', 'q-toolbar'])
    expect(code).not.toContain(mark);
});

test('faulty extras, slots, extenders and loaders leave the page standing', async ({
  page,
  api,
}) => {
  const reply = await open(page, await api.addPage('Shaky', [{ '@type': 'circularLoader' }]));
  expect(reply.status()).toBe(200);
  await expect(page.getByText('Still here')).toBeVisible();
});

test('a link to something that only the server has opens it', async ({ page, api }) => {
  await open(page, await api.addPage('Colophon', [linkTo('/humans.txt', 'Credits')]));
  await page.getByRole('link', { name: 'Credits' }).click();
  await expect(page.getByText('Made with Quoin')).toBeVisible();
});

test('a slow Publish does not bring its page back after the reader has left', async ({
  admin,
  api,
}) => {
  await open(admin, await api.addPage('Left behind', [], { publish: false }));
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await admin.route('**/@workflow/publish', (route) => held.then(() => route.continue()));
  await admin.getByRole('button', { name: 'State: Private' }).click();
  await admin.getByRole('button', { name: 'Publish', exact: true }).click();
  await admin.getByRole('banner').getByRole('link').first().click();
  await expect(admin.getByRole('link', { name: 'Edit', exact: true })).toHaveAttribute(
    'href',
    '/edit',
  );
  const late = admin.waitForResponse('**/@workflow/publish');
  release();
  await late;
  await admin.waitForTimeout(500);
  await expect(admin.getByRole('link', { name: 'Edit', exact: true })).toHaveAttribute(
    'href',
    '/edit',
  );
});
