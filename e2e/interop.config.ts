import { defineConfig } from '@playwright/test';
import base from './playwright.config';
import type { BackendOption } from './support/fixtures';

export default defineConfig<object, BackendOption>({
  ...base,
  metadata: { plone: true },
  timeout: 120_000,
  projects: [
    // The browser tests that are tagged @plone, once more with Plone as the backend.
    // Plone's catalogue makes simultaneous writes conflict, so they run one at a time.
    { name: 'plone', grep: /@plone/, workers: 1, use: { backend: 'plone' } },
    { name: 'interop', testDir: 'interop', testIgnore: [] },
  ],
});
