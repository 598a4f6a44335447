import { randomBytes } from 'node:crypto';
import { inBatches } from './batches';
import type { Db } from './tables';

// Part of the stored format: a byte's chunk is found by division.
const CHUNK_SIZE = 256 * 1024;

interface Derivation {
  source_id: string;
  variant: string;
}

export async function storeFile(db: Db, bytes: Buffer, derivation?: Derivation): Promise<string> {
  const id = randomBytes(16).toString('hex');
  await db
    .insertInto('files')
    .values({ id, size: bytes.length, ...derivation })
    .execute();
  for (let position = 0; position * CHUNK_SIZE < bytes.length; position++) {
    const data = bytes.subarray(position * CHUNK_SIZE, (position + 1) * CHUNK_SIZE);
    await db.insertInto('file_chunks').values({ file_id: id, position, data }).execute();
  }
  return id;
}

/** Continues a file that is still arriving, and so far has `offset` bytes. */
export async function appendToFile(
  db: Db,
  id: string,
  offset: number,
  bytes: Buffer,
): Promise<void> {
  const first = Math.floor(offset / CHUNK_SIZE);
  const unfilled = await db
    .deleteFrom('file_chunks')
    .where('file_id', '=', id)
    .where('position', '=', first)
    .returning('data')
    .executeTakeFirst();
  const all = unfilled ? Buffer.concat([unfilled.data, bytes]) : bytes;
  for (let index = 0; index * CHUNK_SIZE < all.length; index++) {
    const data = all.subarray(index * CHUNK_SIZE, (index + 1) * CHUNK_SIZE);
    await db
      .insertInto('file_chunks')
      .values({ file_id: id, position: first + index, data })
      .execute();
  }
}

/** The bytes from `start` up to but without `end`, with one chunk in memory at a time. */
export async function* readFile(
  db: Db,
  id: string,
  start: number,
  end: number,
): AsyncGenerator<Buffer> {
  for (let position = Math.floor(start / CHUNK_SIZE); position * CHUNK_SIZE < end; position++) {
    const { data } = await db
      .selectFrom('file_chunks')
      .select('data')
      .where('file_id', '=', id)
      .where('position', '=', position)
      .executeTakeFirstOrThrow(() => new Error('The file was deleted while it was being read.'));
    const offset = position * CHUNK_SIZE;
    yield data.subarray(Math.max(start - offset, 0), end - offset);
  }
}

/** Deletes those of the files that nothing uses any longer. */
export async function dropUnusedFiles(db: Db, ids: string[]): Promise<void> {
  const uses = db.selectFrom('file_uses').select('file_id');
  for (const batch of inBatches(ids)) {
    await db
      .deleteFrom('files')
      .where('id', 'in', batch)
      .where('id', 'not in', uses.where('file_id', 'in', batch))
      .execute();
  }
}

/** Records which files an item needs for one purpose, in place of those it needed before. */
export async function setFileUses(
  db: Db,
  itemId: number,
  purpose: string,
  ids: string[],
): Promise<void> {
  const before = await db
    .deleteFrom('file_uses')
    .where('item_id', '=', itemId)
    .where('purpose', '=', purpose)
    .returning('file_id')
    .execute();
  for (const id of ids) {
    await db.insertInto('file_uses').values({ file_id: id, item_id: itemId, purpose }).execute();
  }
  await dropUnusedFiles(
    db,
    before.map((use) => use.file_id),
  );
}
