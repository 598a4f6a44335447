import contentDisposition from 'content-disposition';
import type { BackendReply } from '../protocol';

/** A reply that a browser saves and never runs, whatever its name, type and bytes. */
export function download(
  filename: string,
  contentType: string,
  body: NonNullable<BackendReply['body']>,
): BackendReply {
  return {
    status: 200,
    headers: {
      'content-type': /^[ -~]+$/.test(contentType) ? contentType : 'application/octet-stream',
      'content-disposition': contentDisposition(filename.replace(/\p{Surrogate}/gu, '_')),
      'content-security-policy': 'sandbox',
      'x-content-type-options': 'nosniff',
      'cache-control': 'private, no-cache',
    },
    body,
  };
}
