import type { Generated, MigrationDefinition } from 'quoin-cms/backend';

declare module 'quoin-cms/backend' {
  interface AddonTables {
    form_answers: {
      id: Generated<number>;
      page: string;
      block: string;
      date: string;
      keep_days: number;
      cells: string;
    };
    form_files: { id: Generated<number>; answer: number; field: string; bytes: Buffer };
    /** Submissions that were taken, by a hash, so that a repeat can be told. */
    form_receipts: { id: Generated<number>; key: string; created: string };
    form_codes: {
      id: Generated<number>;
      key: string;
      hash: string;
      created: string;
      failures: number;
    };
  }
}

export const createTables: MigrationDefinition = async ({ db, createTable, required }) => {
  await createTable('form_answers')
    .addColumn('page', 'text', required)
    .addColumn('block', 'text', required)
    .addColumn('date', 'text', required)
    .addColumn('keep_days', 'real', required)
    .addColumn('cells', 'text', required)
    .execute();
  await db.schema
    .createIndex('form_answers_of_form')
    .on('form_answers')
    .columns(['page', 'block', 'id'])
    .execute();
  await createTable('form_files')
    .addColumn('answer', 'integer', (column) =>
      required(column).references('form_answers.id').onDelete('cascade'),
    )
    .addColumn('field', 'text', required)
    .addColumn('bytes', 'blob', required)
    .addUniqueConstraint('form_files_of_answer', ['answer', 'field'])
    .execute();
  await createTable('form_receipts')
    .addColumn('key', 'text', (column) => required(column).unique())
    .addColumn('created', 'text', required)
    .execute();
  await createTable('form_codes')
    .addColumn('key', 'text', (column) => required(column).unique())
    .addColumn('hash', 'text', required)
    .addColumn('created', 'text', required)
    .addColumn('failures', 'integer', required)
    .execute();
};
