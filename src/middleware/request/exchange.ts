import { config } from '../../registry/config';
import type { ApiRequest, AppState, MockResponse } from '../../registry/types/requests';
import { ApiError } from '../errors';
import type { Transport, TransportReply, TransportRequest } from '../transport';
import { encodeBody } from './body';
import { isRead, requestPath } from './endpoints';
import { expanderQuery } from './expanders';
import { formatAddress, parseAddress, toQuery } from './paths';
import { sendThroughRedirects } from './redirects';
import type { ReplyCache } from './ReplyCache';

export interface RequestContext {
  /** The action's type. */
  type: string;
  transport: Transport;
  cache: ReplyCache;
  getState: () => AppState;
}

function mockReply({ status = 200, headers, body }: MockResponse): TransportReply {
  const text = JSON.stringify(body) ?? '';
  return { status, headers: { 'content-type': 'application/json', ...headers }, text };
}

/** Gets the reply from a mock, the cache or the transport. `keep` puts it in the cache. */
export async function exchange(
  request: ApiRequest,
  signal: AbortSignal,
  { type, transport, cache, getState }: RequestContext,
): Promise<{ reply: TransportReply; keep?: () => void }> {
  const address = parseAddress(requestPath(request));
  const { external } = address;
  address.query.push(...toQuery(request.params));
  const added = external ? [] : expanderQuery(type, address, getState());
  const addedParameters = added.map(([name]) => name);
  const query = [...address.query.filter(([name]) => !addedParameters.includes(name)), ...added];
  const outgoing: TransportRequest = {
    method: request.op === 'del' ? 'DELETE' : (request.op ?? 'get').toUpperCase(),
    url: formatAddress({ ...address, query }),
    external,
    ...encodeBody(request),
    signal,
    onUploadProgress: request.onUploadProgress,
  };

  const send = async (): Promise<TransportReply> => {
    const mocked = typeof request.mock === 'function' ? await request.mock(outgoing) : request.mock;
    if (mocked) return mockReply(mocked);
    const report = !external && config.settings.actions_raising_api_errors.includes(type);
    try {
      signal.throwIfAborted();
      return await sendThroughRedirects(transport, outgoing, { report, addedParameters });
    } catch (cause) {
      if (cause instanceof ApiError) throw cause;
      throw new ApiError(
        'The server cannot be reached.',
        { status: 503, code: 'UNREACHABLE' },
        cause,
      );
    }
  };

  if (isRead(request)) {
    return request.cache ? cache.read(outgoing, request.cache, send) : { reply: await send() };
  }
  // Even a write that failed may have changed something.
  return { reply: await send().finally(() => cache.clear()) };
}
