import type { RequestContext } from '../../core/context';
import { badRequest } from '../../http/errors';
import type { BackendReply } from '../../protocol';
import type { Upload } from './table';

export function byteCount({ request }: RequestContext, name: string): number {
  const text = String(request.headers[name.toLowerCase()]);
  if (!/^\d+$/.test(text)) throw badRequest(`Missing or invalid ${name} header`);
  return Number(text);
}

/** `Upload-Metadata` is a list of keys, each with a value in base64. */
export function metadataOf({ request }: RequestContext): Map<string, string> {
  const pairs = String(request.headers['upload-metadata'] ?? '').split(',');
  return new Map(
    pairs.map((pair) => {
      const [key = '', value = ''] = pair.trim().split(/\s+/);
      return [key.toLowerCase(), Buffer.from(value, 'base64').toString().replaceAll('\0', '')];
    }),
  );
}

export function progressReply(status: number, upload: Upload, location?: string): BackendReply {
  const headers = {
    'cache-control': 'no-store',
    'upload-length': String(upload.size),
    'upload-offset': String(upload.received),
    'upload-expires': new Date(upload.expires).toUTCString(),
    ...(location && { location }),
  };
  return { status, headers };
}
