import type { ApiRequest, ApiResponse, OutgoingRequest } from '../../registry/types/requests';
import { ApiError } from '../errors';
import type { TransportReply } from '../transport';
import { formatQuery, toQuery } from './paths';

const FORM = 'application/x-www-form-urlencoded';
const MEDIA_TYPES: Record<string, string> = { json: 'application/json', form: FORM };

export function encodeBody(request: ApiRequest): Pick<OutgoingRequest, 'headers' | 'body'> {
  const { op = 'get', data, attach } = request;
  const { 'content-type': stated, ...own } = request.headers ?? {};
  const headers = { accept: 'application/json', ...own };
  if (op === 'get' || (data == null && !attach?.length)) return { headers };

  // The transport sets a multipart body's type, which includes the boundary.
  if (data instanceof FormData || attach?.length) {
    const body = new FormData();
    for (const [name, value] of data instanceof FormData ? data : toQuery(data))
      body.append(name, value);
    for (const [name, file, filename] of attach ?? []) {
      if (filename) body.append(name, file, filename);
      else body.append(name, file);
    }
    return { headers, body };
  }
  const named = request.type ?? stated ?? 'json';
  const type = MEDIA_TYPES[named] ?? named;
  const encode = type.startsWith(FORM)
    ? () => formatQuery(toQuery(data))
    : () => JSON.stringify(data);
  return {
    headers: { ...headers, 'content-type': type },
    body: typeof data === 'string' ? data : encode(),
  };
}

export function decodeReply({ status, headers, text }: TransportReply): ApiResponse {
  const response = { status, headers, body: text };
  if (!text || !/[/+]json\b/i.test(headers['content-type'] ?? '')) return response;
  try {
    return { status, headers, body: JSON.parse(text.replace(/^\uFEFF/, '')) };
  } catch (cause) {
    if (status >= 300) return response;
    throw new ApiError('The reply is not valid JSON.', { status: 502, response }, cause);
  }
}
