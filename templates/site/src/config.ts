import type { Registry } from 'quoin-cms';

/** Runs after every add-on, so what it sets wins. */
export default function applyConfig(config: Registry): Registry {
  return config;
}
