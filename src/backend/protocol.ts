import type { IncomingHttpHeaders } from 'node:http';
import type { Readable } from 'node:stream';

export interface BackendRequest {
  method: string;
  /** Path and query below the site root, still percent-encoded, without `/++api++`. `/` is the root. */
  url: string;
  headers: IncomingHttpHeaders;
  /** The public base URL, with no trailing slash. All URLs in replies start with it. */
  baseUrl: string;
  body?: Readable;
  clientAddress?: string;
  signal?: AbortSignal;
}

export interface BackendReply {
  status: number;
  /** Names are lower-case. */
  headers: Record<string, string | string[] | undefined>;
  body?: string | Buffer | Readable;
}

export interface Backend {
  handle(request: BackendRequest): Promise<BackendReply>;
  close(): Promise<void>;
}
