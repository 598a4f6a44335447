import type { IntlShape } from 'react-intl';
import { describeType } from '../../document/convert/blockTypes';
import type { BlockType } from '../../document/convert/blockTypes';
import { fillFromTarget, followTarget } from '../../document/convert/target';
import { mapBlocks } from '../../document/walk';
import { config } from '../../registry/config';
import type { BlockData, BlockHolder } from '../../registry/types/content';

function followerType(data: BlockData, intl: IntlShape): BlockType | undefined {
  const { blocksConfig } = config.blocks;
  const follows = blocksConfig[data['@type']]?.fieldMappings?.['@target'];
  return follows && describeType(data, { blocksConfig, intl });
}

/** An edit of a block, with what follows from it for the fields that mirror its link's target. */
export function withTargetFields(
  before: BlockData | undefined,
  after: BlockData,
  intl: IntlShape,
): BlockData {
  if (!before || before['@type'] !== after?.['@type']) return after;
  const block = followerType(after, intl);
  return block ? followTarget(before, after, block) : after;
}

export function refilled(data: BlockData, intl: IntlShape): BlockData {
  const block = followerType(data, intl);
  return block ? fillFromTarget(data, block) : data;
}

export function withFreshTargets(page: BlockHolder, intl: IntlShape): BlockHolder {
  let isStale = false;
  const fresh = mapBlocks(page, (data) => {
    try {
      const after = data.readOnly ? data : refilled(data, intl);
      isStale ||= after !== data;
      return after;
    } catch {
      // A block whose schema throws is reported on the canvas. The page must still open.
      return data;
    }
  });
  return isStale ? fresh : page;
}
