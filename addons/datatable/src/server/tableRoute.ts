import type { NextFunction, Request, Response } from 'express';
import type { TableErrorCode } from '../parse/types';
import { ROUTE } from './protocol';
import type { FilePageReply } from './protocol';
import { readFilePage } from './readFilePage';

const STATUSES: Partial<Record<TableErrorCode, number>> = {
  badRequest: 400,
  forbidden: 403,
  notFound: 404,
  unavailable: 503,
};
const UNREADABLE_FILE = 422;

async function answer({ path, query: { query = '{}' } }: Request): Promise<FilePageReply> {
  let given: unknown;
  try {
    given = JSON.parse(String(query));
  } catch {
    // Refused below.
  }
  if (typeof given !== 'object' || Array.isArray(given))
    return { error: { code: 'badRequest', message: '"query" must be an object in JSON.' } };
  return readFilePage({ ...given, file: path.slice(0, -ROUTE.length) });
}

export async function tableRoute(
  request: Request,
  response: Response,
  next: NextFunction,
): Promise<void> {
  if (!request.path.endsWith(ROUTE) || !['GET', 'HEAD'].includes(request.method)) return next();
  const reply = await answer(request);
  response
    .status(reply.error ? (STATUSES[reply.error.code] ?? UNREADABLE_FILE) : 200)
    .set('cache-control', 'private, no-cache')
    .json(reply);
}
