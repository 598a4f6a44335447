import { isRecord } from '../document/guards';
import type { ApiResponse } from '../registry/types/requests';

type FailureCode = 'ABORTED' | 'INVALID' | 'REFUSED' | 'TIMEOUT' | 'UNREACHABLE';

interface Failure {
  /** The HTTP status, or 0 if the request was aborted or could not be made. */
  status: number;
  /** The status again, unless the failure was found on this side. */
  code?: number | FailureCode;
  /** Where a redirect leads. */
  url?: string;
  response?: Pick<ApiResponse, 'status' | 'body'> & Partial<ApiResponse>;
}

export class ApiError extends Error implements Failure {
  override name = 'ApiError';
  declare status: number;
  declare code: number | FailureCode;
  declare url?: string;
  declare response?: Failure['response'];

  constructor(message: string, failure: Failure, cause?: unknown) {
    super(message, cause === undefined ? undefined : { cause });
    Object.assign(this, { code: failure.status }, failure);
  }

  /** Errors reach the browser inside the state. The backend's headers and the cause must not. */
  toJSON(): Failure & { message: string } {
    const { message, status, code, url, response } = this;
    const summary = response && { status: response.status, body: response.body };
    return { message, status, code, url, response: summary };
  }
}

export function toApiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  const message = errorMessage(error) ?? 'The request could not be made.';
  return new ApiError(message, { status: 0, code: 'INVALID' }, error);
}

export function abortedError(): ApiError {
  return new ApiError('The request was cancelled.', { status: 0, code: 'ABORTED' });
}

// Plone sends validation errors as a list inside the message, in JSON or in Python's notation.
const LISTED_MESSAGE = /["']message["']: ?(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)')/g;

function unescape(text: string): string {
  return text.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, hex?: string, character?: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : character === 'n' ? ' ' : (character ?? ''),
  );
}

function messageIn(value: unknown): string | undefined {
  if (Array.isArray(value)) return value.map(messageIn).filter(Boolean).join(' ') || undefined;
  if (isRecord(value))
    return messageIn(value.error?.constructor === Object ? value.error : value.message);
  if (typeof value !== 'string') return undefined;
  const listed = value.startsWith('[') ? [...value.matchAll(LISTED_MESSAGE)] : [];
  return (
    listed.map((match) => unescape(match[1] ?? match[2] ?? '')).join(' ') || value || undefined
  );
}

/** The backend's own explanation if it gave one, otherwise the error's message. */
export function errorMessage(error: unknown): string | undefined {
  const body = isRecord(error) && isRecord(error.response) ? error.response.body : undefined;
  // A body that is plain text is usually a gateway's HTML page.
  return (typeof body === 'object' ? messageIn(body) : undefined) ?? messageIn(error);
}
