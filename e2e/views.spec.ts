import type { Page } from '@playwright/test';
import { paragraph } from './support/api';
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  open,
  picture,
  test,
} from './support/fixtures';

const link = (page: Page, name: string) =>
  page.getByRole('main').getByRole('link', { name, exact: true });
const upload = (filename: string, type: string, bytes: Buffer) => ({
  filename,
  'content-type': type,
  encoding: 'base64',
  data: bytes.toString('base64'),
});

test.use({ timezoneId: 'America/New_York' });

test('events, news, files, images and links have views of their own @plone', async ({
  page,
  api,
  site,
}) => {
  const container = await api.addPage('Kinds');
  const add = (body: object) => api.call('POST', container, body);
  const image = upload('quay.png', 'image/png', (await picture()).buffer);
  const file = upload('plan.txt', 'text/plain', Buffer.from('The plan'));
  await add({ '@type': 'Image', id: 'quay', title: 'Quay', image });
  const { UID } = await add({ '@type': 'File', id: 'plan', title: 'Plan', file });
  const news = await api.addPage('Opened', [paragraph('The quay is open.')], {
    container,
    '@type': 'News Item',
    effective: '2020-05-04T12:00:00+00:00',
  });
  const event = await api.addPage('Fair, with tea', [paragraph('Bring a cup.')], {
    container,
    publish: false,
    '@type': 'Event',
    start: '2030-07-01T14:00:00+00:00',
    end: '2030-07-01T16:00:00+00:00',
    recurrence: 'RRULE:FREQ=WEEKLY;BYDAY=MO;COUNT=3',
    location: 'The quay',
    contact_name: 'Harbour office',
    contact_email: 'office@example.org',
    attendees: ['The choir', 'The band'],
    subjects: ['tea & cake'],
    relatedItems: [UID, `${site.url}${news}`],
  });
  const hidden = await page.request.get(`${event}/ics_view`, { maxRedirects: 0 });
  expect(await hidden.text()).not.toContain('VEVENT');
  await api.call('POST', `${event}/@workflow/publish`, {});

  expect(await (await open(page, event)).text()).toContain('Every week on Monday, 3 times');
  await expect(page.getByRole('definition')).toHaveText([
    /Monday, July 1, 2030.*10:00.*12:00.PM EDT/,
    'The quay',
    /Harbour office.*office@example.org/,
    'The choir, The band',
  ]);
  await expect(link(page, 'tea & cake')).toHaveAttribute('href', '/search?Subject=tea+%26+cake');
  await expectAccessible(page);
  const calendar = await page.request.get(
    (await link(page, 'Add to calendar').getAttribute('href'))!,
  );
  expect(calendar.headers()['content-type']).toContain('text/calendar');
  expect(await calendar.text()).toMatch(/SUMMARY:Fair\\, with tea\r\n/);
  await page.setViewportSize({ width: 360, height: 740 });
  await expectNoSidewaysScroll(page);

  await link(page, 'Opened').click();
  await expect(page.getByRole('article')).toHaveText(/^Monday, May 4, 2020Opened/);
  await open(page, `${container}/plan`);
  const saved = page.waitForEvent('download');
  await link(page, 'Download').click();
  expect((await saved).suggestedFilename()).toBe('plan.txt');
  await open(page, `${container}/quay`);
  await expect(page.getByRole('img', { name: 'Quay' })).toBeVisible();
  await expect(page.getByText(/PNG · 900 × 600/)).toBeVisible();

  const addLink = (id: string, remoteUrl: string) =>
    api.addPage(id, [], { container, id, '@type': 'Link', remoteUrl });
  const away = await addLink('away', 'https://example.org/far');
  const reply = await page.request.get(away, { maxRedirects: 0 });
  expect([reply.status(), reply.headers().location]).toEqual([301, 'https://example.org/far']);
  const near = await addLink('near', `${site.url}${news}`);
  await page.goto(near);
  await expect(page).toHaveURL(news);
  const round = await addLink('round', `${site.url}${container}/round`);
  expect((await page.request.get(round, { maxRedirects: 0 })).status()).toBe(200);
  await page.context().addCookies([{ name: 'auth_token', value: api.token, url: site.url }]);
  await open(page, away);
  await expect(link(page, 'https://example.org/far')).toBeVisible();
});

test('a folder lists its items in four layouts, a page at a time', async ({ page, api }) => {
  const container = await api.addPage('Shelf', [paragraph('All that we have.')]);
  const image = upload('quay.png', 'image/png', (await picture('quay.png', 90, 60)).buffer);
  for (let number = 1; number <= 27; number += 1) {
    const fields = { title: `Print ${number}`, description: 'Ink on paper.', image };
    await api.call('POST', container, { '@type': 'Image', id: `print-${number}`, ...fields });
  }
  const prints = page.getByRole('article').getByRole('link', { name: /^Print/ });
  await api.call('PATCH', container, { layout: 'listing_view' });
  await open(page, container);
  await expect(prints).toHaveCount(25);
  await link(page, 'Next').click();
  await expect(prints).toHaveText(['Print 26', 'Print 27']);
  await expect(page.getByText('All that we have.')).toBeVisible();

  await page.setViewportSize({ width: 360, height: 740 });
  for (const [layout, part] of [
    ['summary_view', 'li img'],
    ['album_view', 'a img'],
    ['tabular_view', 'td time'],
  ] as const) {
    await api.call('PATCH', container, { layout });
    expect(await (await open(page, `${container}?b_start=999`)).text()).toContain('>Print 27<');
    await expect(page.getByRole('article').locator(part)).toHaveCount(2);
    await expectNoSidewaysScroll(page);
  }
  await expectAccessible(page);
});
