import pino from 'pino';
import { addonFeature } from '../../backend/addons/addonFeature';
import type { BackendSource } from '../../backend/addons/loadBackend';
import type { Site } from '../../backend/core/context';
import { coreFeatures } from '../../backend/features';
import { openSite } from '../../backend/setup/openSite';
import { readSettings, SettingError } from '../../server/settings';
import type { ServerSettings } from '../../server/settings';
import { requireBackends } from '../addons/requireBackends';
import { loadProject } from '../project';
import { UserError } from '../UserError';

export function settingsOfEnvironment(): ServerSettings {
  try {
    return readSettings(process.env);
  } catch (error) {
    throw error instanceof SettingError ? new UserError(error.message) : error;
  }
}

/** Opens the project's database for a command. It adds no content and runs no jobs. */
export async function withSite<Result>(
  work: (site: Site) => Promise<Result>,
  backends: BackendSource[] = requireBackends(loadProject()),
): Promise<Result> {
  const settings = settingsOfEnvironment();
  const logger = pino({ level: settings.logLevel }, process.stderr);
  const features = [...coreFeatures, ...backends.map(addonFeature)];
  const site = await openSite({ ...settings, logger }, features);
  try {
    return await work(site);
  } finally {
    await site.storage.close();
  }
}
