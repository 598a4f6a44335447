import type { BlocksConfig } from '../../registry/types/blocks';

/** The types that `from` can become, each with the shortest chain of types that ends in it. */
export function routesFrom(from: string, blocksConfig: BlocksConfig): Map<string, string[]> {
  const routes = new Map<string, string[]>([[from, []]]);
  // A map's iterator also visits what is added meanwhile, so this searches breadth first.
  for (const [source, route] of routes) {
    const hasDefault = blocksConfig[source]?.fieldMappings?.['@default'];
    for (const [type, block] of Object.entries(blocksConfig)) {
      const mappings = block?.fieldMappings ?? {};
      const takes = Object.hasOwn(mappings, source) || (hasDefault && mappings['@default']);
      if (takes && !routes.has(type)) routes.set(type, [...route, type]);
    }
  }
  routes.delete(from);
  return routes;
}
