import type { Readable } from 'node:stream';
import { inTransaction, urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import { badRequest, HttpError, tooLarge } from '../../http/errors';
import type { BackendReply } from '../../protocol';
import { appendToFile } from '../../storage/files';
import type { Db } from '../../storage/tables';
import { finishUpload } from './finish';
import { byteCount, progressReply } from './headers';
import { nextExpiry } from './table';
import type { Upload } from './table';

const PIECE_BYTES = 2 * 1024 * 1024;

function conflict(): HttpError {
  return new HttpError(409, 'Conflict', 'The upload is at another offset. Ask for it with HEAD.');
}

/** A connection that breaks off just ends the pieces, so that what arrived is kept. */
async function* piecesOf(body: Readable | undefined, limit: number): AsyncGenerator<Buffer> {
  let chunks: Buffer[] = [];
  let [total, given] = [0, 0];
  try {
    for await (const chunk of body?.iterator({ destroyOnReturn: false }) ?? []) {
      const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : (chunk as Buffer);
      if ((total += bytes.length) > limit) break;
      chunks.push(bytes);
      // The last piece waits for the end of the body, which may turn out to be too long.
      if (total - given < PIECE_BYTES || total === limit) continue;
      yield Buffer.concat(chunks);
      [chunks, given] = [[], total];
    }
  } catch (error) {
    if (!body?.destroyed) throw error;
  }
  if (total > limit) throw tooLarge('The rest of this upload', limit);
  if (total > given) yield Buffer.concat(chunks);
}

async function append(db: Db, upload: Upload, piece: Buffer): Promise<Upload> {
  const next = await db
    .updateTable('uploads')
    .set({ received: upload.received + piece.length, expires: nextExpiry() })
    .where('id', '=', upload.id)
    .where('received', '=', upload.received)
    .returningAll()
    .executeTakeFirstOrThrow(conflict);
  await appendToFile(db, upload.id, upload.received, piece);
  return next;
}

/**
 * Each piece is a short transaction, so no lock is held while bytes arrive. The last one also saves
 * the item: an upload never looks complete without it.
 */
export async function receive(context: RequestContext, found: Upload): Promise<BackendReply> {
  const { headers, body } = context.request;
  if (headers['content-type'] !== 'application/offset+octet-stream') {
    throw badRequest('Missing or invalid Content-Type header');
  }
  if (byteCount(context, 'Upload-Offset') !== found.received) throw conflict();
  const missing = found.size - found.received;
  if (Number(headers['content-length']) > missing)
    throw tooLarge('The rest of this upload', missing);

  let upload = found;
  let location: string | undefined;
  for await (const piece of piecesOf(body, missing)) {
    await inTransaction(context, async (writing) => {
      upload = await append(writing.db, upload, piece);
      if (upload.received === upload.size)
        location = urlOf(context, await finishUpload(writing, upload));
    });
  }
  return progressReply(204, upload, location);
}
