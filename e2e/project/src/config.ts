import type { Registry } from 'quoin-cms';
import { excursion } from './excursion';

export default function applyConfig(config: Registry): Registry {
  config.settings.fieldNotesGreeting = 'Set by the project';
  config.blocks.blocksConfig.excursion = excursion;
  return config;
}
