import { mkdirSync } from 'node:fs';
import path from 'node:path';
import type { Locator, Page } from '@playwright/test';
import sharp from 'sharp';
import { ROOT } from './processes';

/** With MANUAL_SHOTS=1, saves a picture for the editors' manual. */
export async function manualShot(subject: Page | Locator, name: string) {
  if (!process.env.MANUAL_SHOTS) return;
  const folder = path.join(ROOT, 'docs/editing/images');
  mkdirSync(folder, { recursive: true });
  const shot = await subject.screenshot({ animations: 'disabled' });
  await sharp(shot)
    .png({ palette: true })
    .toFile(path.join(folder, `${name}.png`));
}
