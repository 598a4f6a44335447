import { ROUTE } from './protocol';
import type { FilePageReply, FilePageRequest } from './protocol';

async function askServer(
  { file, ...query }: FilePageRequest,
  signal?: AbortSignal,
): Promise<FilePageReply> {
  // Set as a pathname, stored text cannot name another host.
  const url = new URL(window.location.origin);
  url.pathname = file.replace(/\/+$/, '') + ROUTE;
  url.searchParams.set('query', JSON.stringify(query));
  try {
    return await (await fetch(url, { signal })).json();
  } catch {
    return { error: { code: 'unavailable', message: 'The server cannot be reached.' } };
  }
}

/** One page of a file, for the current reader, on either side. A failure comes as `error`. */
export async function loadFilePage(
  request: FilePageRequest,
  signal?: AbortSignal,
): Promise<FilePageReply> {
  if (__SERVER__) return (await import('./readFilePage')).readFilePage(request);
  return askServer(request, signal);
}
