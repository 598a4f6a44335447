import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  open,
  picture,
  test,
} from './support/fixtures';
import { expandForm, field, save } from './support/forms';

test.use({ timezoneId: 'Europe/Berlin' });

for (const type of ['Document', 'News Item', 'Event', 'Link', 'File', 'Image']) {
  test(`the ${type} form is accessible and fits a phone`, async ({ admin }) => {
    await open(admin, `/add?type=${type}`);
    await expandForm(admin);
    await expect(field(admin, 'language').locator('option', { hasText: 'English' })).toBeAttached();
    await expectAccessible(admin);
    await admin.setViewportSize({ width: 360, height: 740 });
    await expectNoSidewaysScroll(admin);
  });
}

test('page fields are stored, and cleared again @plone', async ({ admin, api }) => {
  const path = await api.addPage('Regatta');
  await open(admin, `${path}/edit`);
  await expandForm(admin);
  await field(admin, 'rights').fill('© The harbour');
  await field(admin, 'effective').fill('2026-07-01T09:30');
  await field(admin, 'exclude_from_nav').check();
  await field(admin, 'subjects').pressSequentially('città\nsalt & pepper\n');
  await save(admin, path);
  expect(await api.get(path)).toMatchObject({
    rights: '© The harbour',
    effective: '2026-07-01T07:30:00+00:00',
    exclude_from_nav: true,
    subjects: ['città', 'salt & pepper'],
  });

  await open(admin, `${path}/edit`);
  await expandForm(admin);
  await expect(field(admin, 'effective')).toHaveValue('2026-07-01T09:30');
  await field(admin, 'effective').clear();
  await field(admin, 'rights').clear();
  await admin.getByRole('button', { name: 'Remove città' }).click();
  await save(admin, path);
  const stored = await api.get(path);
  expect(stored).toMatchObject({ effective: null, subjects: ['salt & pepper'] });
  expect(stored.rights).toBeFalsy();
});

test('an image form refuses other files, and a later edit keeps the image', async ({
  admin,
  api,
}) => {
  await open(admin, '/add?type=Image');
  await admin.getByRole('button', { name: 'Save' }).click();
  await expect(field(admin, 'image')).toHaveAccessibleDescription(/Required input is missing/);
  await field(admin, 'image').setInputFiles({
    name: 'a.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('a'),
  });
  await expect(field(admin, 'image')).toHaveAccessibleDescription(/a.txt is not an image/);
  await field(admin, 'image').setInputFiles(await picture('quay.png'));
  await expect(admin.getByRole('button', { name: 'Remove quay.png' })).toBeVisible();
  await admin.getByRole('button', { name: 'Save' }).click();
  await expect(admin).toHaveURL(/\/quay\.png/);

  await open(admin, '/quay.png/edit');
  await field(admin, 'title').fill('The quay');
  await admin.getByRole('button', { name: 'Save' }).click();
  await expect(admin).not.toHaveURL(/edit$/);
  expect(await api.get('/quay.png')).toMatchObject({ title: 'The quay', image: { width: 900 } });
});

test("the backend's refusal of an event is shown, and the corrected event saves @plone", async ({
  admin,
  api,
}) => {
  const dates = { start: '2026-07-01T08:00:00+00:00', end: '2026-07-01T10:00:00+00:00' };
  const path = await api.addPage('Launch', [], { '@type': 'Event', ...dates });
  await open(admin, `${path}/edit`);
  await expandForm(admin);
  await field(admin, 'end').fill('2026-06-30T12:00');
  await admin.getByRole('button', { name: 'Save' }).click();
  await expect(admin.getByRole('alert').first()).toContainText(/start/i);
  await field(admin, 'end').fill('2026-07-02T12:00');
  await save(admin, path);
  expect(await api.get(path)).toMatchObject({ ...dates, end: '2026-07-02T10:00:00+00:00' });
});

test("an add-on's link field takes a browsed page, a path or an address", async ({
  admin,
  api,
}) => {
  const folder = await api.addPage('Moorings');
  const target = await api.addPage('Pontoon fees', [], { container: folder });
  const path = await api.addPage('Visiting', [{ '@type': '__button', title: 'Book' }]);
  const storedButton = async () => {
    const { blocks, blocks_layout } = await api.get(path);
    return blocks[blocks_layout.items[1]];
  };
  const sidebar = admin.getByRole('complementary');
  const browse = sidebar.getByRole('button', { name: 'Browse' });
  const dialog = admin.getByRole('dialog');
  async function editButton() {
    await open(admin, `${path}/edit`);
    await admin.getByRole('button', { name: 'Book', exact: true }).click();
  }

  await editButton();
  await sidebar.locator('label:visible', { hasText: 'Title' }).click();
  await expect(sidebar.getByRole('textbox', { name: 'Title' })).toBeFocused();
  await browse.press('Enter');
  await expect(dialog.getByRole('searchbox')).toBeFocused();
  await admin.keyboard.type('pontoo');
  await expect(dialog.getByRole('listitem')).toHaveText([/Pontoon fees/]);
  await expectAccessible(admin);
  await dialog.getByRole('button', { name: 'Close' }).press('Escape');
  await expect(browse).toBeFocused();
  await browse.press('Enter');
  await dialog.getByRole('button', { name: 'Open Moorings' }).press('Enter');
  await dialog.getByRole('button', { name: /^Pontoon fees/ }).press('Enter');
  await save(admin, path);
  expect(await storedButton()).toMatchObject({
    inneralign: 'left',
    href: [{ '@id': expect.stringContaining(target), title: 'Pontoon fees' }],
  });

  await editButton();
  await field(admin, 'href').pressSequentially(`${folder}\n`);
  await expect(sidebar.getByRole('button', { name: 'Remove Moorings' })).toBeVisible();
  await field(admin, 'href').fill('example.org/fees');
  await save(admin, path);
  expect((await storedButton()).href).toEqual([
    { '@id': 'https://example.org/fees', title: 'example.org/fees' },
  ]);
});
