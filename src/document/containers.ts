import type { BlockConfig, BlocksConfig } from '../registry/types/blocks';
import type { BlockData } from '../registry/types/content';
import type { BlockVisit } from './walk';

const overlays = new WeakMap<BlocksConfig, WeakMap<BlocksConfig, BlocksConfig>>();

/** The block types inside a container: its own `blocksConfig` laid over the one around it. */
export function blocksConfigInside(container: BlockData, outer: BlocksConfig): BlocksConfig {
  const own: BlockConfig['blocksConfig'] = outer[container['@type']]?.blocksConfig;
  if (!own) return outer;
  // Components compare it by identity.
  const known = overlays.get(own) ?? new WeakMap<BlocksConfig, BlocksConfig>();
  const inside = known.get(outer) ?? { ...outer, ...own };
  overlays.set(own, known.set(outer, inside));
  return inside;
}

/** The block types that apply to a block, given those of the site. */
export function blocksConfigFor(visit: BlockVisit | undefined, site: BlocksConfig): BlocksConfig {
  const containers: BlockData[] = [];
  for (let at = visit?.parent; at; at = at.parent) containers.push(at.data);
  return containers.reduceRight((outer, data) => blocksConfigInside(data, outer), site);
}
