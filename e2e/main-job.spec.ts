import { expect, expectAccessible, open, picture, test } from './support/fixtures';
import { ADMIN_PASSWORD } from './support/processes';

test('an editor writes a page with an add-on block, publishes it, and it is read in German @plone', async ({
  page,
  browser,
  site,
}) => {
  const title = 'Harbour days';
  const text = 'Boats & bunting, all <weekend> long.';
  const toolbar = page.getByRole('navigation', { name: 'Toolbar' });
  async function addBlock(name: string) {
    await page.getByRole('button', { name: 'Add block' }).last().click();
    await page
      .getByRole('dialog', { name: 'Add block' })
      .getByText(name, { exact: true })
      .first()
      .click();
  }

  await test.step('log in', async () => {
    await open(page, '/');
    await page.getByRole('link', { name: 'Log in', exact: true }).last().click();
    await page.getByLabel('Login name').fill('admin');
    await page.getByLabel('Password').fill(ADMIN_PASSWORD);
    await page.getByRole('button', { name: 'Log in' }).click();
  });

  await test.step('write', async () => {
    await toolbar.getByRole('button', { name: 'Add', exact: true }).click();
    await toolbar.getByRole('link', { name: 'Page', exact: true }).click();
    await page.getByRole('main').getByRole('textbox', { name: 'Title' }).click();
    await page.keyboard.type(title);
    await page.getByRole('textbox', { name: 'Text', exact: true }).click();
    await page.keyboard.type(text);

    await addBlock('Image');
    await page
      .getByRole('main')
      .locator('input[type=file]')
      .setInputFiles(await picture());
    await expect(page.getByRole('main').locator('img')).toBeVisible();
    await page.getByLabel('Alt text').fill('The quay at dawn');

    await addBlock('Button');
    await page
      .getByRole('complementary')
      .getByRole('textbox', { name: 'Title' })
      .fill('Book a berth');
    await expect(
      page.getByRole('main').getByRole('button', { name: 'Book a berth' }),
    ).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page).toHaveURL('/harbour-days');
  });

  await test.step('publish', async () => {
    expect((await fetch(`${site.url}/harbour-days`)).status).toBe(401);
    await toolbar.getByRole('button', { name: 'State: Private' }).click();
    await toolbar.getByRole('button', { name: 'Publish', exact: true }).click();
    await expect(toolbar.getByRole('button', { name: 'State: Published' })).toBeVisible();
  });

  await test.step('a logged-out request finds it all in the HTML', async () => {
    const reply = await fetch(`${site.url}/harbour-days`);
    const markup = (await reply.text()).replace(/<script.*?<\/script>/gs, '');
    expect(reply.status).toBe(200);
    expect(markup).toContain(`<h1 class="documentFirstHeading">${title}</h1>`);
    expect(markup).toContain('<p>Boats &amp; bunting, all &lt;weekend&gt; long.</p>');
    expect(markup).toMatch(/<button class="ui button[^"]*">Book a berth<\/button>/);
    const source = /<img [^>]*src="([^"]+)"[^>]*alt="The quay at dawn"/.exec(markup)![1];
    const image = await fetch(site.url + source);
    expect([image.status, image.headers.get('content-type')]).toEqual([200, 'image/png']);
  });

  await test.step('a visitor chooses German', async () => {
    const visitor = await browser.newPage();
    await open(visitor, `${site.url}/harbour-days`);
    await expect(visitor.getByRole('button', { name: 'Book a berth' })).toHaveCSS(
      'cursor',
      'pointer',
    );
    await visitor.getByLabel('Interface language').selectOption('de');
    await expect(visitor.getByRole('link', { name: 'Anmelden' })).toBeVisible();
    const html = await (await visitor.reload())!.text();
    expect(html).toMatch(/<html lang="de"/);
    expect(html).toContain('>Anmelden</a>');
    await visitor.close();
  });
});
