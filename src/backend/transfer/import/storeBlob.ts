import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Json } from '../../core/Feature';
import { ReceivedFile } from '../../media/ReceivedFile';
import { appendToFile, storeFile } from '../../storage/files';
import { textOf } from '../format/values';
import { TransferError } from '../TransferError';
import type { ImportContext } from './ImportContext';

const PIECE_BYTES = 1024 * 1024;

export async function storeBlob(
  { db, folder }: ImportContext,
  value: Json,
  namedBy: string,
): Promise<ReceivedFile> {
  const file = await folder.locate('content', textOf(value.blob_path), namedBy);
  const { size } = await stat(file);
  const id = await storeFile(db, Buffer.alloc(0));
  let offset = 0;
  for await (const piece of createReadStream(file, { highWaterMark: PIECE_BYTES })) {
    await appendToFile(db, id, offset, piece);
    offset += piece.length;
  }
  if (offset !== size) throw new TransferError(`${file} changed while it was being read.`);
  await db.updateTable('files').set({ size }).where('id', '=', id).execute();
  const filename = textOf(value.filename) || basename(file);
  return new ReceivedFile(id, size, filename, textOf(value['content-type']));
}
