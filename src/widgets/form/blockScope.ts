import type { IntlShape } from 'react-intl';
import { resolveBlockSchema } from '../../document/blockSchema';
import { blocksConfigFor } from '../../document/containers';
import type { Scope } from '../../document/fieldRules/scope';
import { locateBlock } from '../../document/operations/outline';
import type { BlockVisit } from '../../document/walk';
import { config } from '../../registry/config';
import type { BlockConfig } from '../../registry/types/blocks';
import type { BlockHolder } from '../../registry/types/content';
import type { FormData, Schema } from '../../registry/types/schema';
import { withVariationChoice } from './variationChoice';

/** A block's entry, as its containers configure it. */
export function blockConfigOf(visit: BlockVisit): BlockConfig | undefined {
  return blocksConfigFor(visit, config.blocks.blocksConfig)[visit.data['@type']];
}

/** The schema of a block's generated sidebar, before its field rules. */
export function sidebarSchema(
  block: BlockConfig | undefined,
  data: FormData,
  intl: IntlShape,
): Schema | undefined {
  try {
    const schema = resolveBlockSchema(block, { data, intl });
    return schema && withVariationChoice(schema, block, intl);
  } catch {
    // An add-on's schema may need props that only its edit component has. That must not stop a save.
    return undefined;
  }
}

/** What `../` reads in the rules of a block: its container, or else the page. */
export function scopeAround(page: BlockHolder, id: string, intl: IntlShape): Scope {
  const scopeOf = (visit: BlockVisit | undefined): Scope =>
    visit
      ? {
          data: visit.data,
          schema: sidebarSchema(blockConfigOf(visit), visit.data, intl),
          parent: () => scopeOf(visit.parent),
        }
      : { data: page };
  return scopeOf(locateBlock(page, id)?.parent);
}
