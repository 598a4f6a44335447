import { getBlocks } from '../../document/blockFields';
import { holderAt, holderPathOf } from '../../document/operations/holders';
import type { Place } from '../../document/operations/holders';
import type { BlockEntry } from '../../document/operations/insertBlock';
import { blockToSlate } from '../../document/paste/blockToSlate';
import type { PageTexts } from '../../document/paste/blockToSlate';
import { textBlock } from '../../document/paste/slateToBlocks';
import { textOnly } from '../../document/paste/textOnly';
import { EMPTY } from '../../document/regions';
import { config } from '../../registry/config';
import type { Draft } from '../draft/Draft';
import { newId } from '../../document/newId';
import { containerAt, isOffered } from '../draft/rules';
import { TEXT_BLOCK } from '../text/model/blockData';
import type { Arrival } from './receive';

/** A block's text as text blocks. An image, or a block without text, stays as it is. */
export function asText([id, data]: BlockEntry, source?: PageTexts): BlockEntry[] {
  if (data['@type'] === TEXT_BLOCK || data['@type'] === 'image') return [[id, data]];
  const lines = textOnly(blockToSlate(data, source));
  return lines.length > 0 ? lines.map((line) => [newId(), textBlock(line)]) : [[id, data]];
}

/** Turns the blocks whose type a place does not take into text. A part, such as a tab, gives its blocks. */
export function fitBlocks(draft: Draft, { entries, source }: Arrival, place: Place): BlockEntry[] {
  const { page } = draft.state;
  const { blocksConfig, allowedBlocks } = containerAt(page, place);
  const properties = holderAt(page, holderPathOf(page, place) ?? []);
  const context = { ...draft.ruleContext, properties };
  const isTaken = (type: string): boolean =>
    isOffered(type, blocksConfig[type], allowedBlocks, () => context);
  function fit([id, data]: BlockEntry): BlockEntry[] {
    if (isTaken(data['@type'])) return [[id, data]];
    const inner = config.blocks.blocksConfig[data['@type']]?.partOf ? getBlocks(data) : [];
    const filled = inner.filter(([, child]) => child['@type'] !== EMPTY);
    return filled.length > 0 ? filled.flatMap(fit) : asText([id, data], source);
  }
  return entries.flatMap(fit);
}
