import { expect, open, picture, test } from '../support/fixtures';
import { expandForm, save } from '../support/forms';

test.use({ backend: 'plone' });

test("Plone's relation fields are chosen in the object browser, and emptied", async ({
  admin,
  api,
}) => {
  const data = (await picture()).buffer.toString('base64');
  const image = { data, encoding: 'base64', filename: 'buoy.png', 'content-type': 'image/png' };
  const container = await api.addPage('Hydrography');
  await api.call('POST', container, { '@type': 'Image', title: 'Buoy', image });
  await api.addPage('Tide tables', [], { container });
  await api.addPage('Tide gauges', [], { container });
  const path = await api.addPage('Soundings', [], { container });
  const dialog = admin.getByRole('dialog');
  const browse = (name: string) =>
    admin.locator(`.field-wrapper-${name}`).getByRole('button', { name: 'Browse' }).click();

  await open(admin, `${path}/edit`);
  await expandForm(admin);
  await browse('relatedItems');
  await dialog.getByRole('button', { name: /^Tide tables/ }).click();
  await dialog.getByRole('button', { name: /^Tide gauges/ }).click();
  await dialog.getByRole('button', { name: 'Done' }).click();
  await browse('preview_image_link');
  await dialog.getByRole('button', { name: /^Buoy/ }).click();
  await save(admin, path);
  expect(await api.get(path)).toMatchObject({
    relatedItems: [{ title: 'Tide tables' }, { title: 'Tide gauges' }],
    preview_image_link: { title: 'Buoy' },
  });

  await open(admin, `${path}/edit`);
  await expandForm(admin);
  await admin.getByRole('button', { name: 'Remove Tide tables' }).click();
  await admin.getByRole('button', { name: 'Remove Buoy' }).click();
  await save(admin, path);
  expect(await api.get(path)).toMatchObject({
    relatedItems: [{ title: 'Tide gauges' }],
    preview_image_link: null,
  });
});
