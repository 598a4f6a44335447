import { SetupError } from '../backend/storage/errors';
import { AddonError } from '../registry/applyAddons';
import { SettingError } from './settings';
import { start } from './start';

start(__dirname).catch((error: unknown) => {
  const explained =
    error instanceof AddonError || error instanceof SettingError || error instanceof SetupError;
  console.error(explained ? error.message : error);
  if (explained && error.cause) console.error(error.cause);
  process.exit(1);
});
