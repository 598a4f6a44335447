import { paragraph } from './support/api';
import { expect, test } from './support/fixtures';

test('a long page is edited at its far end, and a block keeps the caret while it is moved', async ({
  admin: page,
  api,
}) => {
  const lines = Array.from({ length: 200 }, (_, index) => `Line ${index + 1}.`);
  const path = await api.addPage(
    'Long',
    lines.map((line) => paragraph(line)),
  );
  await page.goto(`${path}/edit`);
  const line = (text: string) => page.getByRole('main').getByText(text, { exact: true });

  await line('Line 200.').scrollIntoViewIfNeeded();
  await page.getByRole('textbox').getByText('Line 200.').click();
  await page.keyboard.press('End');
  await page.keyboard.type(' Last');
  // Ten steps up take it out of the stretch that it opened in.
  for (let step = 0; step < 10; step++) await page.keyboard.press('ControlOrMeta+Shift+ArrowUp');
  await page.keyboard.type(' no more');

  const [above, below] = [
    (await line('Line 193.').boundingBox())!,
    (await line('Line 194.').boundingBox())!,
  ];
  await page.mouse.move(above.x + 200, (above.y + above.height + below.y) / 2, { steps: 3 });
  await page.getByRole('button', { name: 'Add block here' }).click();
  await page.keyboard.type('Text\n');
  await page.keyboard.type('Between');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page).toHaveURL(path);
  await expect(page.locator('article p')).toHaveText([
    ...lines.slice(0, 189),
    'Line 200. Last no more',
    ...lines.slice(189, 193),
    'Between',
    ...lines.slice(193, 199),
  ]);
});
