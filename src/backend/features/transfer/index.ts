import type { Feature } from '../../core/Feature';
import { defineType } from '../../schema/defineType';
import { field } from '../../schema/fields';
import { copyLeftovers } from './copyLeftovers';
import { createTransferTables } from './tables';

const container = { addable: false, folderish: true };
const hidden = { mode: 'hidden' };

/** What imported sites need: Plone's other stock types, which cannot be added here, and two tables. */
export const transfer: Feature = {
  name: 'transfer',
  migrations: [createTransferTables],
  hooks: { afterCopy: copyLeftovers },
  types: [
    defineType({ ...container, id: 'Folder', layout: 'listing_view', behaviors: ['relatedItems'] }),
    defineType({
      ...container,
      id: 'LRF',
      title: 'Language root folder',
      layout: 'document_view',
      navigationRoot: true,
      behaviors: ['blocks'],
    }),
    defineType({
      ...container,
      id: 'LIF',
      title: 'Language-independent folder',
      layout: 'listing_view',
    }),
    defineType({
      id: 'Collection',
      addable: false,
      layout: 'listing_view',
      fields: {
        query: { title: 'Search terms', type: 'array', factory: 'List', ...hidden },
        sort_on: field.line('Sort on', hidden),
        sort_reversed: field.yesNo('Reversed order', hidden),
        limit: field.integer('Limit', hidden),
        item_count: field.integer('Item count', hidden),
      },
      behaviors: ['richText', 'relatedItems'],
    }),
  ],
};
