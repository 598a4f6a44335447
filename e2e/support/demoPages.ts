import { readFileSync } from 'node:fs';
import path from 'node:path';
import { DEMO_SITE, importDemoSite } from './demoSite';
import { test as base } from './fixtures';
import { startQuoin } from './processes';

/** Runs on a site with the demo content. */
export const demoTest = base.extend({
  site: [
    async ({ backend: _backend }, provide) => {
      const site = await startQuoin(await importDemoSite());
      await provide(site);
      await site.stop();
    },
    { scope: 'worker' },
  ],
});

const json = (name: string) =>
  JSON.parse(readFileSync(path.join(DEMO_SITE, 'content', name), 'utf8'));

/** The paths of the items that have blocks. */
export function demoPages(): string[] {
  const items: Array<Record<string, string>> = json('__metadata__.json')._data_files_.map(json);
  return items
    .filter(({ blocks }) => Object.keys(blocks ?? {}).length > 0)
    .map((item) => (item['@type'] === 'Plone Site' ? '' : item['@id']!));
}
