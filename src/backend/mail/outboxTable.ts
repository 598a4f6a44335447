import type { Generated } from 'kysely';
import type { Migration } from '../storage/migrate';
import { createIndex, required } from '../storage/migrations/columns';

export const SEND_JOB = 'outbox/send';

declare module '../storage/tables' {
  interface Tables {
    outbox: {
      id: Generated<number>;
      /** JSON: the addresses in `to`. */
      recipients: string;
      subject: string;
      /** See `storedMail`. */
      message: string;
      created: string;
      attempts: number;
      /** Null once the mail is given up. */
      next_attempt: string | null;
      error: string | null;
    };
  }
}

export const createOutbox: Migration = async (db, { columnTypes }) => {
  await db.schema
    .createTable('outbox')
    .addColumn('id', ...columnTypes.serial)
    .addColumn('recipients', 'text', required)
    .addColumn('subject', 'text', required)
    .addColumn('message', 'text', required)
    .addColumn('created', columnTypes.exactText, required)
    .addColumn('attempts', 'integer', required)
    .addColumn('next_attempt', columnTypes.exactText)
    .addColumn('error', 'text')
    .execute();
  await createIndex(db, 'outbox', 'next_attempt');
};
