import { defineConfig } from '@playwright/test';
import base from './playwright.config';
import type { BackendOption } from './support/fixtures';

export default defineConfig<object, BackendOption>({
  ...base,
  metadata: { plone: true },
  workers: 1,
  timeout: 120_000,
  projects: [
    // The browser tests that are tagged @plone, once more with Plone as the backend.
    { name: 'plone', grep: /@plone/, use: { backend: 'plone' } },
    { name: 'interop', testDir: 'interop', testIgnore: [] },
  ],
});
