import type { IncomingMessage } from 'node:http';
import { finished } from 'node:stream/promises';
import busboy from 'busboy';
import type { FileValue } from '../../model/types';

export interface Multipart {
  entries: URLSearchParams;
  /** By entry name. Null stands for a file that went past the limit. */
  files: Map<string, FileValue | null>;
}

export const MAX_TEXT_BYTES = 1024 * 1024;
const MAX_PARTS = 5000;

/** Files past `limit` are read and thrown away, so that the answers after them are not lost. */
export async function readMultipart(request: IncomingMessage, limit: number): Promise<Multipart> {
  const entries = new URLSearchParams();
  const files: Multipart['files'] = new Map();
  // Files that were posted before come back as base64 text.
  const maxText = MAX_TEXT_BYTES + Math.ceil((limit * 4) / 3);
  const parser = busboy({
    headers: request.headers,
    defParamCharset: 'utf8',
    limits: { fieldSize: maxText, parts: MAX_PARTS },
  });
  const refuse = (): unknown => parser.destroy(new Error('The form has too much text.'));
  let textBytes = 0;
  let fileBytes = 0;
  parser.on('partsLimit', refuse);
  parser.on('field', (name, value, { valueTruncated }) => {
    textBytes += value.length;
    if (valueTruncated || textBytes > maxText) refuse();
    else entries.append(name, value);
  });
  parser.on('file', (name, stream, { filename, mimeType }) => {
    let chunks: Buffer[] | undefined = [];
    // The parser reports the same error.
    stream.on('error', () => undefined);
    stream.on('data', (chunk: Buffer) => {
      if (!chunks) return;
      chunks.push(chunk);
      if ((fileBytes += chunk.length) <= limit) return;
      for (const { length } of chunks) fileBytes -= length;
      chunks = undefined;
    });
    stream.on('end', () => {
      if (!filename) return;
      const data = chunks && Buffer.concat(chunks).toString('base64');
      const file = { filename, 'content-type': mimeType, encoding: 'base64' } as const;
      files.set(name, data === undefined ? null : { ...file, data });
    });
  });
  // `pipeline` would destroy the request before a refusal could be sent.
  request.on('error', (error) => parser.destroy(error)).pipe(parser);
  await finished(parser);
  return { entries, files };
}
