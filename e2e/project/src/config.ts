import type { Registry } from 'quoin-cms';

export default function applyConfig(config: Registry): Registry {
  config.settings.fieldNotesGreeting = 'Set by the project';
  return config;
}
