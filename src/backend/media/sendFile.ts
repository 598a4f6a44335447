import { Readable } from 'node:stream';
import contentDisposition from 'content-disposition';
import parseRange from 'range-parser';
import type { RequestContext } from '../core/context';
import type { BackendReply } from '../protocol';
import { readFile } from '../storage/files';
import type { StoredFile } from './StoredFile';

// A browser shows these without running script. An <img> shows an SVG attachment all the same.
const PASSIVE =
  /^(image\/(png|jpeg|gif|webp|avif)|(audio|video)\/(mp4|mpeg|ogg|wav|webm)|application\/pdf|text\/plain)$/;
const SANDBOX = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox";
// Browsers' PDF viewers and media players do not start in a sandbox.
const FOR_VIEWERS =
  "default-src 'none'; style-src 'unsafe-inline'; media-src 'self'; object-src 'self'";

interface SendOptions {
  inline?: boolean;
  /** The address names this very file, and will never give another. */
  immutable?: boolean;
}

export function sendFile(
  { site, item, request }: RequestContext,
  file: StoredFile,
  options: SendOptions = {},
): BackendReply {
  const etag = `"${file.fileId}"`;
  const isPublic = item.audience === 'public';
  const caching = {
    etag,
    'cache-control':
      isPublic && options.immutable ? 'public, max-age=31536000, immutable' : 'private, no-cache',
  };
  const { range, 'if-range': ifRange = etag, 'if-none-match': known } = request.headers;
  if (known?.includes(etag)) return { status: 304, headers: caching };

  const ranges =
    range?.startsWith('bytes=') && ifRange === etag
      ? parseRange(file.size, range, { combine: true })
      : [];
  if (ranges === -1) return { status: 416, headers: { 'content-range': `bytes */${file.size}` } };
  const part = ranges !== -2 && ranges.length === 1 ? ranges[0] : undefined;
  const [start, end] = part ? [part.start, part.end + 1] : [0, file.size];

  const inline = options.inline && PASSIVE.test(file.contentType);
  const needsViewer = inline && !/^(image|text)\//.test(file.contentType);
  return {
    status: part ? 206 : 200,
    headers: {
      ...caching,
      ...(part && { 'content-range': `bytes ${part.start}-${part.end}/${file.size}` }),
      'accept-ranges': 'bytes',
      'content-length': String(end - start),
      'content-type': file.contentType,
      'content-disposition': contentDisposition(file.filename, {
        type: inline ? 'inline' : 'attachment',
        fallback: file.filename.replace(/[^ -~]/g, '_'),
      }),
      'content-security-policy': needsViewer ? FOR_VIEWERS : SANDBOX,
      'x-content-type-options': 'nosniff',
    },
    body: Readable.from(readFile(site.storage.reader, file.fileId, start, end), {
      objectMode: false,
    }),
  };
}
