import { expect } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';

/**
 * Presses on a handle and starts the browser's drag. The browser looks for the handle where the
 * press was, so first wait for whatever still moves it, such as a table of contents after an edit.
 */
export async function grab(page: Page, handle = page.getByTitle('Drag to move')) {
  const drag = await page.evaluateHandle(() => {
    const state = { hasStarted: false };
    addEventListener('dragstart', () => (state.hasStarted = true), { capture: true, once: true });
    return state;
  });
  await handle.hover();
  const { x, y, width, height } = (await handle.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 8, y + height / 2, { steps: 2 });
  const hasStarted = () => drag.evaluate((state) => state.hasStarted);
  await expect.poll(hasStarted, 'the drag starts').toBe(true);
}

/** Takes a drag to a point of the window, and returns once the page has drawn its answer. */
export async function dragToPoint(page: Page, x: number, y: number) {
  // A first move only enters an element, and a real pointer goes on reporting where it is.
  for (const nudge of [-1, 0]) await page.mouse.move(x + nudge, y);
  await page.evaluate(async () => {
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  });
}

/** `across` and `down` are fractions of the target's size. */
export async function dragOver(page: Page, target: Locator, across = 0.5, down = 0.5) {
  const { x, y, width, height } = (await target.boundingBox())!;
  await dragToPoint(page, x + width * across, y + height * down);
}

/** Drags the selected blocks and drops them. */
export async function dragTo(page: Page, target: Locator, across = 0.5, down = 0.5) {
  await grab(page);
  await dragOver(page, target, across, down);
  await expect(page.locator('.q-drop-line')).toBeAttached();
  await page.mouse.up();
}
