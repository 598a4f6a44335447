import type { IntlShape } from 'react-intl';
import { applySchemaDefaults } from '../../../document/defaults';
import { isBlock } from '../../../document/guards';
import { withoutChildren } from '../../../document/merge/tree';
import { migrateBlock } from '../../../document/migrate';
import { isSameValue } from '../../../document/operations/isSameValue';
import { locateBlock } from '../../../document/operations/outline';
import { walkBlocks } from '../../../document/walk';
import type { BlockVisit } from '../../../document/walk';
import { blockFieldNames, withoutFields } from '../../../editor/sidebar/pageSchema';
import type { BlockData, BlockHolder } from '../../../registry/types/content';
import type { Schema } from '../../../registry/types/schema';
import { blockConfigOf, scopeAround, sidebarSchema } from '../../../widgets/form/blockScope';
import { findProblems } from '../../../widgets/form/validate';
import { blockTitle } from '../blockFacts';
import type { EditedItem } from '../EditedItem';
import type { Fault } from './faults';

function blockFaults(
  page: BlockHolder,
  visit: BlockVisit,
  before: BlockData | undefined,
  intl: IntlShape,
): Fault[] {
  const { id, data } = visit;
  if (data === before || !isBlock(data)) return [];
  const blockConfig = blockConfigOf(visit);
  const migrated = (block: BlockData): BlockData =>
    withoutChildren(
      migrateBlock(block, block['@type'] === data['@type'] ? blockConfig : undefined),
    );
  const schema = sidebarSchema(blockConfig, migrated(data), intl);
  if (!schema) return [];
  // Selecting a block writes its defaults into it, which is not yet editing it.
  const shown = (block: BlockData): BlockData =>
    applySchemaDefaults({ data: migrated(block), schema, intl });
  if (before && isSameValue(shown(before), shown(data))) return [];
  const block = { id, title: blockTitle(data, intl) };
  const problems = findProblems({
    schema,
    formData: { ...data, ...shown(data) },
    parent: () => scopeAround(page, id, intl),
    intl,
  });
  return problems.map((problem) => ({ ...problem, block }));
}

/** Checks the page's fields, and those of every block that is new or was changed. */
export function findFaults(item: EditedItem, schema: Schema, intl: IntlShape): Fault[] {
  const { page } = item.draft.state;
  const ownFields = withoutFields(schema, blockFieldNames(page));
  return [
    ...findProblems({ schema: ownFields, formData: page, intl }),
    ...walkBlocks(page).flatMap(({ id }) => {
      const visit = locateBlock(page, id);
      try {
        return visit
          ? blockFaults(page, visit, locateBlock(item.state.opened, id)?.data, intl)
          : [];
      } catch (error) {
        // A fault in an add-on's schema or migration must not keep the page from being saved.
        console.error(error);
        return [];
      }
    }),
  ];
}
