import { dropUnusedFiles } from '../../storage/files';
import type { Migration } from '../../storage/migrate';
import { key, required } from '../../storage/migrations/columns';
import type { Db } from '../../storage/tables';

/** A file on its way in. Its bytes are already chunks of the file with the same id. */
export interface Upload {
  id: string;
  user_id: string;
  /** The folder to add to, or the item to change. */
  item_uid: string;
  /** The type of the item to add. Null replaces a file. */
  type: string | null;
  field: string;
  filename: string;
  content_type: string;
  size: number;
  received: number;
  expires: string;
}

declare module '../../storage/tables' {
  interface Tables {
    uploads: Upload;
  }
}

const LIFETIME_MS = 24 * 60 * 60 * 1000;
const purpose = 'upload';

export const createUploads: Migration = async (db, { columnTypes }) => {
  await db.schema
    .createTable('uploads')
    .addColumn('id', 'text', key)
    .addColumn('user_id', 'text', required)
    .addColumn('item_uid', 'text', required)
    .addColumn('type', 'text')
    .addColumn('field', 'text', required)
    .addColumn('filename', 'text', required)
    .addColumn('content_type', 'text', required)
    .addColumn('size', 'integer', required)
    .addColumn('received', 'integer', required)
    .addColumn('expires', columnTypes.exactText, required)
    .execute();
};

export function nextExpiry(): string {
  return new Date(Date.now() + LIFETIME_MS).toISOString();
}

export async function insertUpload(db: Db, upload: Upload): Promise<void> {
  await db.insertInto('uploads').values(upload).execute();
  await db.insertInto('files').values({ id: upload.id, size: upload.size }).execute();
  await db.insertInto('file_uses').values({ file_id: upload.id, item_id: null, purpose }).execute();
}

/** The bytes go too, unless an item has come to use them. */
export async function removeUpload(db: Db, id: string): Promise<void> {
  await db.deleteFrom('uploads').where('id', '=', id).execute();
  await db
    .deleteFrom('file_uses')
    .where('file_id', '=', id)
    .where('purpose', '=', purpose)
    .execute();
  await dropUnusedFiles(db, [id]);
}
