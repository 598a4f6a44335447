import type { Migration } from '../migrate';
import { createIndex, required } from './columns';

const INSERT =
  'insert into item_counts (scope, type, audience, review_state, language, expiring, amount)';

const groupOf = (row: string): string =>
  `${row}.type, ${row}.audience, ${row}.review_state, ${row}.language,
   case when ${row}.expires is null then 0 else 1 end`;

function countItem(row: 'old' | 'new', amount: number): string {
  return `${INSERT} select scope, ${groupOf(row)}, ${amount} from (select '' as scope union all
    select '#' || value from item_keywords where item_id = ${row}.id and name = 'Subject') as scopes;`;
}

// When a tag goes with its item, the item is no longer found here, and has been counted off already.
function countTag(row: 'old' | 'new', amount: number): string {
  return `${INSERT} select '#' || ${row}.value, ${groupOf('items')}, ${amount}
    from items where items.id = ${row}.item_id and ${row}.name = 'Subject';`;
}

/** How many items there are of each kind: in all (scope `''`), and with each tag (`#tag`). */
export const createCounts: Migration = async (db, { createTrigger }) => {
  await db.schema
    .createTable('item_counts')
    .addColumn('scope', 'text', required)
    .addColumn('type', 'text', required)
    .addColumn('audience', 'text', required)
    .addColumn('review_state', 'text')
    .addColumn('language', 'text', required)
    .addColumn('expiring', 'integer', required)
    .addColumn('amount', 'integer', required)
    .addColumn('summed', 'integer', (column) => column.notNull().defaultTo(0))
    .execute();
  await createIndex(db, 'item_counts', 'scope');

  const regrouped = 'after update of type, audience, review_state, language, expires on items';
  await createTrigger(db, 'count_new_item', 'after insert on items', countItem('new', 1));
  await createTrigger(db, 'count_old_item', 'before delete on items', countItem('old', -1));
  await createTrigger(
    db,
    'count_changed_item',
    regrouped,
    countItem('old', -1) + countItem('new', 1),
  );
  await createTrigger(db, 'count_new_tag', 'after insert on item_keywords', countTag('new', 1));
  await createTrigger(db, 'count_old_tag', 'after delete on item_keywords', countTag('old', -1));
};
