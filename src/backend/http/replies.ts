import type { BackendReply } from '../protocol';

export function json(
  data: unknown,
  status = 200,
  headers: BackendReply['headers'] = {},
): BackendReply {
  return {
    status,
    headers: {
      'content-type': 'application/json',
      'cache-control': 'private, no-cache',
      'x-content-type-options': 'nosniff',
      ...headers,
    },
    body: JSON.stringify(data),
  };
}

export function noContent(): BackendReply {
  return { status: 204, headers: {} };
}

/** The second form of error in Plone's API, which `@login` and `@workflow` use. */
export function nestedError(status: number, type: string, message: string): BackendReply {
  return json({ error: { type, message } }, status);
}
