import loaders, { addonsInfo } from 'quoin-generated/addons';
import { applyAddons } from '../registry/applyAddons';
import { config } from '../registry/config';
import { applyDefaults } from './defaults';

/** Fills the registry: Quoin's defaults, then each add-on, then the project. */
export function configure(publicURL: string): void {
  const address = { publicURL, apiPath: publicURL };
  Object.assign(config.settings, address, { addonsInfo });
  applyDefaults(config);
  applyAddons(config, loaders);
  Object.assign(config.settings, address);
}
