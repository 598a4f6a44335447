import type { Migration } from '../migrate';
import { key, required } from './columns';

export const createJobs: Migration = async (db, { columnTypes }) => {
  await db.schema
    .createTable('jobs')
    .addColumn('name', 'text', key)
    .addColumn('due', columnTypes.exactText, required)
    .addColumn('holder', 'text')
    .addColumn('leased_until', columnTypes.exactText, required)
    .execute();
};
