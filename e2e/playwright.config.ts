import { defineConfig } from '@playwright/test';
import { findBrowser } from './support/browser';
import type { BackendOption } from './support/fixtures';

export default defineConfig<object, BackendOption>({
  testMatch: '*.spec.ts',
  testIgnore: ['interop/**', 'project/**'],
  globalSetup: './support/setup.ts',
  outputDir: process.env.E2E_RESULTS ?? '../test-results',
  reporter: 'list',
  workers: Number(process.env.E2E_WORKERS ?? 2),
  // A test that passes only the second time is listed as flaky.
  retries: Number(process.env.E2E_RETRIES ?? 1),
  forbidOnly: Boolean(process.env.CI),
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: {
    locale: 'en-GB',
    viewport: { width: 1280, height: 800 },
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findBrowser() },
  },
});
