import type { OutgoingRequest } from '../registry/types/requests';

export interface TransportRequest extends OutgoingRequest {
  signal: AbortSignal;
  onUploadProgress?: (loaded: number, total: number) => void;
}

export interface TransportReply {
  status: number;
  /** With lower-case names. */
  headers: Record<string, string>;
  text: string;
  /** The backend path reached, if the transport followed a redirect. */
  redirectedTo?: string;
}

/**
 * Carries one request, and rejects only if no reply came. It alone holds the user's credentials,
 * and adds them only when `external` is false.
 */
export type Transport = (request: TransportRequest) => Promise<TransportReply>;
