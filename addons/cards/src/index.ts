import loadable from '@loadable/component';
import type { BlockConfig, BlockVariation, Registry } from 'quoin-cms';
import { cardTemplates } from './cardTemplates';
import { messages } from './messages';
import { cardFields } from './schema';

const TeaserCard = loadable(() => import(/* webpackChunkName: "cards" */ './TeaserCard'));
const ListingCards = Object.assign(
  loadable(() => import(/* webpackChunkName: "cards" */ './ListingCards')),
  // A listing fetches only what its template reads.
  { itemFields: ['title', 'description', 'head_title', 'image_field', 'image_scales'] },
);

function offer(block: BlockConfig | undefined, variation: BlockVariation): void {
  if (!block) return;
  block.variations = [...(block.variations ?? []), { ...variation, schemaEnhancer: cardFields }];
  block.extensions = { ...block.extensions, cardTemplates };
}

export default function applyConfig(config: Registry): Registry {
  const { blocksConfig } = config.blocks;
  // A grid has its own copy of the blocks' configuration.
  for (const blocks of [blocksConfig, blocksConfig.gridBlock?.blocksConfig]) {
    offer(blocks?.teaser, { id: 'card', title: messages.card, template: TeaserCard });
    offer(blocks?.listing, { id: 'cards', title: messages.cards, template: ListingCards });
  }
  return config;
}
