import { useRef } from 'react';
import type { ListRules } from '../../editor/draft/hostedLists';
import { config } from '../../registry/config';
import type { BlocksConfig } from '../../registry/types/blocks';

export interface RuleProps {
  allowedBlocks?: string[];
  blocksConfig?: BlocksConfig;
  maxLength?: number;
}

function isSameConfig(one: BlocksConfig, other: BlocksConfig): boolean {
  return Object.keys({ ...one, ...other }).every((type) => one[type] === other[type]);
}

/** A `blocksConfig` that lacks some types limits what can be added. Stored blocks stay editable. */
export function useListRules({
  allowedBlocks,
  blocksConfig: given,
  maxLength,
}: RuleProps): ListRules {
  const site = config.blocks.blocksConfig;
  // Hosts make it anew each time, and blocks compare it by identity.
  const kept = useRef(site);
  const merged = { ...site, ...given };
  if (!isSameConfig(merged, kept.current)) kept.current = merged;
  const isNarrowed = given && Object.keys(site).some((type) => !given[type]);
  const offered = isNarrowed ? Object.keys(given) : undefined;
  return {
    allowedBlocks: allowedBlocks?.length
      ? allowedBlocks
      : offered?.filter((type) => given?.[type]?.restricted !== true),
    blocksConfig: given && kept.current,
    defaultBlockType: config.settings.defaultBlockType,
    maxLength,
  };
}
