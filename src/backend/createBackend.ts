import { addonFeature } from './addons/addonFeature';
import type { BackendSource } from './addons/loadBackend';
import { coreFeatures } from './features';
import { dispatch } from './http/dispatch';
import { startJobs } from './jobs/startJobs';
import type { Backend } from './protocol';
import { firstRun } from './setup/firstRun';
import type { FirstRunOptions } from './setup/firstRun';
import { openSite } from './setup/openSite';
import type { SiteOptions } from './setup/openSite';

interface EmbeddedBackend extends Backend {
  /** Set only on the run that generated it. */
  generatedAdminPassword?: string;
}

export async function createBackend(
  options: SiteOptions & FirstRunOptions,
  addons: BackendSource[] = [],
): Promise<EmbeddedBackend> {
  const site = await openSite(options, [...coreFeatures, ...addons.map(addonFeature)]);
  try {
    const generatedAdminPassword = await firstRun(site, options);
    const stopJobs = startJobs(site);
    return {
      generatedAdminPassword,
      handle: (request) => dispatch(site, request),
      close: () => stopJobs().then(() => site.storage.close()),
    };
  } catch (error) {
    await site.storage.close();
    throw error;
  }
}
