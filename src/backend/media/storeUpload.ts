import { buffer } from 'node:stream/consumers';
import { isRecord } from '../../document/guards';
import type { FieldSchema } from '../../registry/types/schema';
import { InvalidValue } from '../schema/InvalidValue';
import { readFile, storeFile } from '../storage/files';
import type { Db } from '../storage/tables';
import { inspectImage } from './images';
import { ReceivedFile } from './ReceivedFile';
import type { StoredFile } from './StoredFile';

const MEDIA_TYPE = /^[\w.+-]{1,100}\/[\w.+-]{1,100}(?=$|\s*;)/;

function decode(data: string, encoding: unknown): Buffer {
  if (encoding == null || encoding === 'utf-8' || encoding === 'utf8') return Buffer.from(data);
  if (encoding !== 'base64') throw new InvalidValue('The encoding must be base64 or utf-8.');
  // Node skips what is not base64, which would store a damaged file without a word.
  if (/[^\w+/=\s-]/.test(data)) throw new InvalidValue('The data is not base64.');
  return Buffer.from(data, 'base64');
}

function cleanFilename(name: unknown): string {
  const last = typeof name === 'string' ? name.split(/[/\\]/).at(-1) : '';
  return (
    last
      ?.slice(-255)
      .replace(/[\p{Cc}\p{Cs}]/gu, '')
      .trim() || 'file'
  );
}

function claimedKind(claimed: unknown): Pick<StoredFile, 'contentType'> {
  const type = typeof claimed === 'string' ? MEDIA_TYPE.exec(claimed)?.[0] : undefined;
  return { contentType: type?.toLowerCase() ?? 'application/octet-stream' };
}

async function adopt(db: Db, field: FieldSchema, file: ReceivedFile): Promise<StoredFile> {
  const { fileId, size, filename, claimedType } = file;
  const kind =
    field.factory === 'Image'
      ? await inspectImage(await buffer(readFile(db, fileId, 0, size)))
      : claimedKind(claimedType);
  return { ...kind, fileId, filename: cleanFilename(filename), size };
}

export async function storeUpload(
  db: Db,
  field: FieldSchema,
  sent: unknown,
  stored: unknown,
): Promise<unknown> {
  if (sent instanceof ReceivedFile) return adopt(db, field, sent);
  // A form sends back the description it was given when the file was left alone.
  if (isRecord(sent) && 'download' in sent && !('data' in sent)) return stored ?? null;
  if (!isRecord(sent) || typeof sent.data !== 'string') {
    throw new InvalidValue('A file needs data, encoding, filename and content-type.');
  }
  const bytes = decode(sent.data, sent.encoding);
  const kind =
    field.factory === 'Image' ? await inspectImage(bytes) : claimedKind(sent['content-type']);
  const fileId = await storeFile(db, bytes);
  return {
    ...kind,
    fileId,
    filename: cleanFilename(sent.filename),
    size: bytes.length,
  } satisfies StoredFile;
}
