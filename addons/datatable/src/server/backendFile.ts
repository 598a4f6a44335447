import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { fetchBackend } from 'quoin-cms';
import { pastLimit, TABLE_LIMITS } from '../parse/limits';
import { TableError } from '../parse/TableError';
import type { FilePage } from './protocol';
import type { FileVersion } from './tableCache';

const MAX_REDIRECTS = 3;
const DOWNLOAD_LIMIT_MS = 120_000;
/** Covers the second of a modification date, and the time that its transaction may take. */
const SETTLING_MS = 3000;
/** A date this far back has settled, even if the backend's clock differs from ours. */
const LONG_AGO_MS = 10 * 60_000;

interface Item {
  UID?: string;
  modified?: string;
  file?: { filename?: string; size?: number } | null;
}

interface Fingerprint {
  firstSeen: number;
  isSettled: boolean;
  digest: Promise<string>;
}

const fingerprints = new LRUCache<string, Fingerprint>({ max: 10_000 });

const unavailable = (): TableError =>
  new TableError('unavailable', 'The file could not be fetched. Try again.');

function refusalFor(status: number): TableError {
  if (status === 401 || status === 403)
    return new TableError('forbidden', 'You may not see this file.');
  return status < 500 && status !== 429
    ? new TableError('notFound', 'The file does not exist.')
    : unavailable();
}

/** Follows the redirects that a moved item leaves, but only ever asks the site's own backend. */
async function findItem(path: string, redirects = 0): Promise<{ path: string; item: Item }> {
  const reply = await fetchBackend(path);
  const text = await reply.text();
  const location = reply.headers.get('location');
  if (location && redirects < MAX_REDIRECTS) {
    const { pathname } = new URL(location, 'http://backend');
    return findItem(pathname.replace('/++api++', ''), redirects + 1);
  }
  if (!reply.ok) throw refusalFor(reply.status);
  const isJson = reply.headers.get('content-type')?.includes('json');
  return { path, item: (isJson && JSON.parse(text)) || {} };
}

async function download(path: string, onChunk: (chunk: Uint8Array) => unknown): Promise<void> {
  const signal = AbortSignal.timeout(DOWNLOAD_LIMIT_MS);
  const reply = await fetchBackend(path, { headers: { accept: '*/*' }, signal });
  const reader = reply.body?.getReader();
  try {
    if (reply.status !== 200 || !reader) throw refusalFor(reply.status);
    let size = 0;
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      if ((size += part.value.length) > TABLE_LIMITS.fileBytes) throw pastLimit('fileTooLarge');
      onChunk(part.value);
    }
  } catch (error) {
    await reader?.cancel().catch(() => undefined);
    throw error instanceof TableError ? error : unavailable();
  }
}

async function digestOf(path: string): Promise<string> {
  const hash = createHash('sha256');
  await download(path, (chunk) => hash.update(chunk));
  return hash.digest('base64');
}

/**
 * Plone tells a file's version only by a date in whole seconds, and the file may be replaced
 * within that second. So its bytes are hashed again until the date is safely in the past.
 */
function currentDigest(stamp: string, path: string, modified = ''): Promise<string> {
  const known = fingerprints.get(stamp);
  if (known?.isSettled) return known.digest;
  const now = Date.now();
  const firstSeen = known?.firstSeen ?? now;
  const isSettled = now - firstSeen > SETTLING_MS || now - Date.parse(modified) > LONG_AGO_MS;
  const digest = digestOf(path);
  fingerprints.set(stamp, { firstSeen, isSettled, digest });
  digest.catch(() => fingerprints.delete(stamp));
  return digest;
}

/** Asks the backend as the reader, which is the check of their permission. */
export async function backendFile(address: string): Promise<FileVersion & FilePage['file']> {
  const { path, item } = await findItem(address);
  const { UID, modified, file } = item;
  if (typeof file?.size !== 'number') throw new TableError('notAFile', 'This item holds no file.');
  const { size, filename: name = '' } = file;
  if (size > TABLE_LIMITS.fileBytes) throw pastLimit('fileTooLarge');
  const source = `${path}/@@download/file`;
  const stamp = JSON.stringify([UID ?? path, modified, name, size]);
  const version = await currentDigest(stamp, source, modified);

  async function read(): Promise<Buffer> {
    const hash = createHash('sha256');
    const chunks: Uint8Array[] = [];
    await download(source, (chunk) => chunks.push(chunk) && hash.update(chunk));
    if (hash.digest('base64') === version) return Buffer.concat(chunks);
    // It was replaced just now, and must not be kept as the version before.
    fingerprints.delete(stamp);
    throw unavailable();
  }
  return { version, size, name, download: source, read };
}
