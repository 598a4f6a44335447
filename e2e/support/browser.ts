import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const ELSEWHERE = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

function installed() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return [process.env.CHROMIUM ?? '', ...onPath, ...ELSEWHERE, chromium.executablePath()].find(
    (file) => existsSync(file),
  );
}

function attempt(command: string, ...args: string[]) {
  try {
    execFileSync(command, args, { stdio: 'inherit' });
  } catch {
    console.error(`"${command} ${args.join(' ')}" failed.`);
  }
}

/** The path of Chromium or Chrome, which is installed first if there is none. */
export function findBrowser() {
  if (!installed() && process.getuid?.() === 0 && existsSync('/usr/bin/apt-get')) {
    attempt('apt-get', 'update', '-qq');
    attempt('apt-get', 'install', '-y', '-qq', 'chromium');
  }
  if (!installed()) attempt('npx', 'playwright', 'install', 'chromium');
  const found = installed();
  if (!found)
    throw new Error(
      'The browser tests need Chromium or Chrome. Install one, or set CHROMIUM to its path.',
    );
  return found;
}
