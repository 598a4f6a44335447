import { isRecord } from '../../document/guards';
import type { Json } from '../core/Feature';
import { LIMITS } from '../core/limits';
import type { BackendRequest } from '../protocol';
import { badRequest, HttpError, tooLarge } from './errors';

async function readBytes({ body, headers }: BackendRequest, limit: number): Promise<Buffer> {
  if (Number(headers['content-length']) > limit) throw tooLarge('The request body', limit);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    // Destroying the stream would close the socket before the refusal is sent.
    for await (const chunk of body?.iterator({ destroyOnReturn: false }) ?? []) {
      const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : (chunk as Buffer);
      if ((size += bytes.length) > limit) break;
      chunks.push(bytes);
    }
  } catch {
    throw badRequest('The request body broke off.');
  }
  if (size > limit) throw tooLarge('The request body', limit);
  return Buffer.concat(chunks);
}

function parse(bytes: Buffer): unknown {
  const mark = bytes.toString('hex', 0, 2);
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[mark] ?? 'utf-8';
  try {
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch (error) {
    throw new HttpError(
      400,
      'DeserializationError',
      `The body is not JSON: ${(error as Error).message}`,
    );
  }
}

function checkNesting(root: object): void {
  for (let level = [root], depth = 1; level.length > 0; depth++) {
    if (depth > LIMITS.jsonNesting) {
      throw badRequest(`JSON may be nested at most ${LIMITS.jsonNesting} levels deep.`);
    }
    level = level.flatMap((value) =>
      Object.values(value).filter((inner) => inner && typeof inner === 'object'),
    );
  }
}

export async function readJson(request: BackendRequest, limit: number): Promise<Json> {
  const bytes = await readBytes(request, limit);
  const data = bytes.length > 0 ? parse(bytes) : {};
  if (!isRecord(data)) throw badRequest('The body must be a JSON object.');
  checkNesting(data);
  return data;
}
