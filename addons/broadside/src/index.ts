import type { Registry } from 'quoin-cms';

// The whole theme is in theme/, which the build finds by itself.
export default function applyConfig(config: Registry): Registry {
  return config;
}
