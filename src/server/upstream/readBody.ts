import type { BackendReply } from '../../backend/protocol';

export function readBody({ body = '' }: BackendReply): Promise<string> {
  if (typeof body === 'string' || Buffer.isBuffer(body)) return Promise.resolve(body.toString());
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    body.on('data', (chunk: Buffer) => chunks.push(chunk));
    body.on('end', () => resolve(Buffer.concat(chunks).toString()));
    body.on('error', reject);
  });
}
