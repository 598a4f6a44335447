import { expect, expectAccessible, test } from './support/fixtures';
import { save } from './support/forms';
import { button, texts } from './support/saving';

test('a block is converted, saved and converted back @plone', async ({ admin: page, api }) => {
  const value = [
    { type: 'p', children: [{ text: 'Go ' }, { type: 'strong', children: [{ text: 'now' }] }] },
  ];
  const text = { '@type': 'slate', value, plaintext: 'Go now' };
  const path = await api.addPage('Changeling', [text]);
  const stored = async () => {
    const { blocks, blocks_layout } = await api.get(path);
    return blocks[blocks_layout.items[1]];
  };
  const html = page.getByRole('group', { name: 'HTML', exact: true });

  await page.goto(`${path}/edit`);
  await texts(page).click();
  await button(page, 'Convert to…').click();
  await expect(page.getByRole('dialog').getByRole('button', { name: 'HTML' })).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(html.getByRole('textbox')).toHaveValue('<p>Go <strong>now</strong></p>');
  await button(page, 'Undo').click();
  await expect(texts(page)).toHaveText('Go now');
  await button(page, 'Redo').click();
  await save(page, path);
  expect(await stored()).toMatchObject({ '@type': 'html' });

  await page.goto(`${path}/edit`);
  await html.click();
  await page.keyboard.press('Control+k');
  await page.getByRole('combobox', { name: 'Search commands' }).fill('convert text');
  await page.keyboard.press('Enter');
  await expect(texts(page)).toBeFocused();
  await save(page, path);
  expect(await stored()).toEqual(text);
});
