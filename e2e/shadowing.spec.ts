import { expect, open, test } from './support/fixtures';

test("shadows replace Quoin's components on the server and in the browser", async ({
  admin: page,
  api,
}) => {
  const container = await api.addPage('Slack water', [], { layout: 'summary_view' });
  const dover = await api.addPage('Dover', [{ '@type': 'maps', chart: 'the strait' }], {
    container,
  });
  const scripts: Array<Promise<string>> = [];
  page.on('response', (reply) => reply.url().endsWith('.js') && scripts.push(reply.text()));

  await test.step('a header of its own gets the shadowed navigation from the barrel', async () => {
    const html = await (await open(page, container)).text();
    expect(html).toContain('High water is at noon.');
    await expect(page.getByRole('navigation', { name: 'Tides' })).toBeVisible();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Tides at Dover');
    await page.getByRole('banner').getByRole('link').click();
    await expect(page.getByRole('navigation', { name: 'Main navigation' })).toBeVisible();
    await Promise.all(scripts);
  });

  await test.step("a block's view and edit, which only editors download", async () => {
    expect(await (await open(page, dover)).text()).toContain('Chart of <!-- -->the strait');
    const code = (await Promise.all(scripts)).join();
    expect([code.includes('Chart of'), code.includes('Editing a sea chart')]).toEqual([
      true,
      false,
    ]);
    page.removeAllListeners('response');
    await open(page, `${dover}/edit`);
    await expect(page.getByText('Editing a sea chart')).toBeVisible();
  });

  await test.step("an error page, and an add-on's public file", async () => {
    expect((await open(page, '/slack-water/atlantis')).status()).toBe(404);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Washed away (404)');
    expect(await (await page.request.get('/field-guide.txt')).text()).toContain('do not touch');
  });
});
