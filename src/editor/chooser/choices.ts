import { defineMessages } from 'react-intl';
import type { IntlShape } from 'react-intl';
import { EMPTY } from '../../document/regions';
import type { BlockConfig, BlocksSection, RestrictionArgs } from '../../registry/types/blocks';
import { isOffered } from '../draft/rules';
import { titleOf } from '../titleOf';

const messages = defineMessages({
  mostUsed: { id: 'Most used', defaultMessage: 'Most used' },
  other: { id: 'Other', defaultMessage: 'Other' },
});

export interface Choice {
  type: string;
  title: string;
  block: BlockConfig;
}

export interface ChoiceGroup {
  title: string;
  choices: Choice[];
}

interface Query extends Omit<RestrictionArgs, 'block'> {
  blocks: Pick<BlocksSection, 'blocksConfig' | 'groupBlocksOrder'>;
  allowedBlocks?: string[];
  search: string;
  intl: IntlShape;
}

export function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();
}

/** The blocks on offer, in groups. Each is listed once, the most used ones first. */
export function choiceGroups(query: Query): ChoiceGroup[] {
  const { blocks, allowedBlocks, search, intl, ...context } = query;
  const offered = Object.entries(blocks.blocksConfig)
    .filter(([type]) => type !== EMPTY)
    .filter(([type, block]) => isOffered(type, block, allowedBlocks, () => context))
    .map(([type, block]) => ({ type, block, title: titleOf(block, intl) }))
    .filter(({ title, block }) => fold(`${title} ${block.title}`).includes(fold(search)));

  const named = blocks.groupBlocksOrder.filter(({ id }) => id !== 'mostUsed');
  const groupOf = ({ block }: Choice): string | undefined =>
    block.mostUsed ? 'mostUsed' : named.find(({ id }) => id === block.group)?.id;
  return [
    { id: 'mostUsed', title: intl.formatMessage(messages.mostUsed) },
    ...named.map((group) => ({ id: group.id, title: titleOf(group, intl) })),
    { id: undefined, title: intl.formatMessage(messages.other) },
  ]
    .map(({ id, title }) => ({
      title,
      choices: offered.filter((choice) => groupOf(choice) === id),
    }))
    .filter(({ choices }) => choices.length > 0);
}
