import type { Page } from '@playwright/test';
import { brief, GOOGLE_DOCS, WORD } from '../src/document/paste/testing/samples';
import { blocksFrom, paragraph } from './support/api';
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  picture,
  test,
} from './support/fixtures';
import { manualShot } from './support/manual';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

type Holder = {
  blocks: Record<string, Holder & Record<string, unknown>>;
  blocks_layout: { items: string[] };
};

const texts = (page: Page) => page.getByRole('textbox', { name: 'Text', exact: true });
const frames = (page: Page) => page.locator('.q-canvas [data-block]');
const images = (page: Page) => page.locator('.q-canvas .block.image img');
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const childrenOf = ({ blocks, blocks_layout }: Holder) =>
  blocks_layout.items.map((id) => blocks[id]!);

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Goes through the browser's real clipboard. */
async function paste(page: Page, content: { html?: string; text?: string }, keys = 'Control+v') {
  await page.evaluate(({ html, text }) => {
    const write = (event: ClipboardEvent) => {
      if (html) event.clipboardData!.setData('text/html', html);
      if (text) event.clipboardData!.setData('text/plain', text);
      event.preventDefault();
      event.stopPropagation();
    };
    window.addEventListener('copy', write, { capture: true, once: true });
    document.execCommand('copy');
  }, content);
  await press(page, keys);
}

async function save(page: Page) {
  await button(page, 'Save').click();
  await page.waitForURL((url) => !url.pathname.endsWith('/edit'));
}

async function runCommand(page: Page, name: string) {
  await press(page, 'Control+k');
  await page.getByRole('option', { name }).click();
}

test('documents, tables and Markdown become blocks', async ({ admin: page, api }) => {
  const path = await api.addPage('Pasted', [paragraph('')]);
  await page.goto(`${path}/edit`);
  await texts(page).click();
  const html = '<h2>Tides</h2><table><tr><th>Day<th>High<tr><td>Monday<td>06:10</table>';
  await paste(page, { html });
  await expect(frames(page)).toHaveCount(3);
  await press(page, 'Control+z');
  await expect(frames(page)).toHaveCount(2);
  await expect(texts(page)).not.toContainText('Tides');
  await paste(page, { html: WORD, text: 'Harbour walk' });
  await expect(texts(page)).toHaveCount(3);
  await paste(page, { html });
  await expect(frames(page)).toHaveCount(6);
  await expect(page.getByRole('table')).toContainText('Monday');
  await manualShot(page, 'pasting');
  await expectAccessible(page);

  await frames(page).last().focus();
  await paste(page, { text: 'a\tb\r\n1\t2\r\n' });
  await frames(page).last().focus();
  await paste(page, { text: '### Notes\n\nBring **tea**' });
  await paste(page, {
    html: '<img src="/none" onerror="document.title=1"><script>document.title=1</script>',
  });
  await expect(frames(page)).toHaveCount(10);
  await paste(page, { html: `${'<div>'.repeat(300)}deep` });
  await expect(page.getByText('nested more than 200 levels').first()).toBeVisible();
  await expect(page).not.toHaveTitle('1');
  await save(page);
  expect(
    childrenOf(await api.get(path)).map((one) => (one.value ? brief(one.value) : one['@type'])),
  ).toEqual([
    'title',
    'h2(Harbour walk)',
    'p(Meet at the strong(old pier).)',
    'ul(li(Boots)ol(li(Waterproof))li(Map))',
    'h2(Tides)',
    'slateTable',
    'slateTable',
    'h3(Notes)',
    'p(Bring strong(tea))',
    'image',
  ]);
});

test('words join the text at the caret', async ({ admin: page, api }) => {
  const path = await api.addPage('Inline', [paragraph('()'), paragraph('Site')]);
  await page.goto(`${path}/edit`);
  await texts(page).first().click();
  await press(page, 'Home', 'ArrowRight');
  await paste(page, { html: GOOGLE_DOCS, text: 'Calm sea' });
  await press(page, 'Shift+ArrowLeft', 'Shift+ArrowLeft', 'Control+c', 'End', 'Control+v', 'Home');
  await paste(page, { html: '<i>x</i>', text: '**x** ' }, 'Control+Shift+v');
  await paste(page, { html: '<p>one\n   two</p><p>three</p>' });
  await page.keyboard.type('!');
  await texts(page).last().click();
  await press(page, 'End', 'Shift+Home');
  await paste(page, { text: 'https://harbour.example/' });
  await save(page);
  expect(
    childrenOf(await api.get(path))
      .slice(1)
      .map((one) => brief(one.value)),
  ).toEqual([
    'p(**x** one two)',
    'p(three!(Calm strong(em(sea)))strong(em(ea)))',
    'p(link[https://harbour.example/](Site))',
  ]);
});

test('blocks are copied, cut and pasted, between tabs too', async ({
  admin: page,
  api,
  context,
}) => {
  const odd = { '@type': 'unheardOf', title: 'Odd', extra: [null, { deep: 1 }] };
  const box = { '@type': 'box', ...blocksFrom([paragraph('Inside')]) };
  const from = await api.addPage('From', [box, odd, paragraph('Last')]);
  const to = await api.addPage('To', [paragraph('')]);
  await page.goto(`${from}/edit`);
  await frames(page).nth(1).focus();
  await press(page, 'Control+c', 'Control+v');
  await expect(texts(page)).toHaveText(['Inside', 'Inside', 'Last']);
  await frames(page).nth(5).focus();
  await texts(page)
    .last()
    .click({ modifiers: ['Shift'] });
  await press(page, 'Control+x');
  await expect(texts(page)).toHaveText(['Inside', 'Inside']);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('Odd\nLast');
  await save(page);
  const boxes = childrenOf(await api.get(from)).slice(1);
  expect(new Set(boxes.flatMap((one) => one.blocks_layout.items)).size).toBe(2);

  const other = await context.newPage();
  await other.goto(`${to}/edit`);
  await texts(other).click();
  await press(other, 'Control+v');
  await frames(other).nth(1).focus();
  await runCommand(other, 'Cut blocks');
  await expect(frames(other)).toHaveCount(2);
  await texts(other).click();
  await runCommand(other, 'Paste blocks');
  await expect(frames(other)).toHaveCount(3);
  await save(other);
  expect(childrenOf(await api.get(to)).slice(1)).toEqual([paragraph('Last'), odd]);
});

test('pasted and dropped images upload, and are shown with srcset', async ({
  admin: page,
  api,
}) => {
  const path = await api.addPage(
    'Uploads',
    Array.from({ length: 120 }, (_, at) => paragraph(`Line ${at}`)),
  );
  const url = `data:image/png;base64,${(await picture()).buffer.toString('base64')}`;
  const held: Array<(reply?: object) => void> = [];
  await page.route(`**/++api++${path}`, async (route) => {
    if (route.request().method() !== 'POST') return route.continue();
    const json = await new Promise<object | undefined>((release) => held.push(release));
    return json ? route.fulfill({ status: 507, json }) : route.continue();
  });
  const nextUpload = async () => {
    await expect.poll(() => held.length).toBe(1);
    return held.pop()!;
  };
  const drop = async (name: string, type: string) => {
    const dataTransfer = await page.evaluateHandle(
      ([encoded, ...file]) => {
        const bytes = Uint8Array.from(atob(encoded!), (byte) => byte.charCodeAt(0));
        const transfer = new DataTransfer();
        transfer.items.add(new File([bytes], file[0]!, { type: file[1] }));
        return transfer;
      },
      [url.split(',')[1], name, type],
    );
    const { y } = (await frames(page).nth(1).boundingBox())!;
    await page.locator('.q-canvas').dispatchEvent('drop', { dataTransfer, clientY: y + 1 });
  };
  await page.goto(`${path}/edit`);

  await texts(page).first().click();
  await paste(page, { html: `<img src="${url}" alt="Embedded">` });
  await expect(page.getByRole('progressbar', { name: /image\.png/ })).toBeVisible();
  await manualShot(page, 'pasting-upload');
  await expectAccessible(page);
  (await nextUpload())({ message: 'The disk is full.' });
  await expect(page.locator('.q-canvas').getByRole('alert')).toContainText('The disk is full.');
  const size = page.viewportSize()!;
  await page.setViewportSize({ width: 360, height: 700 });
  await expectNoSidewaysScroll(page);
  await page.setViewportSize(size);
  await button(page, 'Try again').click();
  await frames(page).last().click();
  (await nextUpload())();
  await expect(images(page)).toHaveAttribute('srcset', /\d+w/);

  await frames(page).nth(1).click();
  await drop('notes.txt', 'text/plain');
  await expect(page.getByText('“notes.txt” is not an image.').first()).toBeVisible();
  await drop('stopped.png', 'image/png');
  await nextUpload();
  await button(page, 'Stop').click();
  await expect(button(page, 'Upload')).toBeVisible();
  await press(page, 'Delete');
  await drop('dropped.png', 'image/png');
  (await nextUpload())();
  await expect(images(page)).toHaveCount(2);

  await frames(page).nth(4).scrollIntoViewIfNeeded();
  await frames(page).nth(4).getByRole('textbox').click();
  await press(page, 'Home', 'ArrowRight');
  await page.evaluate(async (encoded) => {
    const bytes = Uint8Array.from(atob(encoded), (byte) => byte.charCodeAt(0));
    const blob = new Blob([bytes], { type: 'image/png' });
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': blob })]);
  }, url.split(',')[1]!);
  await press(page, 'Control+v');
  const release = await nextUpload();
  const saved = save(page);
  release();
  await saved;
  const stored = childrenOf(await api.get(path)).slice(1, 7);
  expect(stored.map((one) => one.plaintext ?? one.alt)).toEqual([
    'dropped.png',
    'Line 0',
    'Embedded',
    'L',
    'image.png',
    'ine 1',
  ]);
  const shown = page.getByRole('img', { name: 'Embedded' });
  const attributes = {
    width: '900',
    height: '600',
    loading: 'lazy',
    srcset: /400w.* 900w$/,
    sizes: /100vw/,
  };
  for (const [name, value] of Object.entries(attributes))
    await expect(shown).toHaveAttribute(name, value);
});
