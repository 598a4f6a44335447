import type { Site } from '../site';

export function constants(site: Site, isServer: boolean): Record<string, boolean> {
  return { __SERVER__: isServer, __CLIENT__: !isServer, __DEVELOPMENT__: site.development };
}
