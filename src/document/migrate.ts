import type { BlockConfig } from '../registry/types/blocks';
import type { BlockData } from '../registry/types/content';

/** Data in the block's current version. Data that is current, or newer, is returned as it is. */
export function migrateBlock(data: BlockData, block: BlockConfig | undefined): BlockData {
  const migrations = block?.migrations ?? [];
  const version = Math.max(0, Number(data['@version']) || 0);
  if (version >= migrations.length) return data;
  const migrated = migrations.slice(version).reduce((current, step) => step(current), data);
  return { ...migrated, '@version': migrations.length };
}

export function newBlockData(type: string, block: BlockConfig | undefined): BlockData {
  const version = block?.migrations?.length;
  return version ? { '@type': type, '@version': version } : { '@type': type };
}
