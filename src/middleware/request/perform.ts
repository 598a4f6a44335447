import { isRecord } from '../../document/guards';
import type { ApiRequest } from '../../registry/types/requests';
import { abortedError, ApiError } from '../errors';
import { decodeReply } from './body';
import { withDeadline } from './deadline';
import { isRead, mergeLayers, optionLayers } from './endpoints';
import { exchange, type RequestContext } from './exchange';

const READ_TIMEOUT = 30_000;

/** Takes one request from its description to its body, through every hook that applies. */
export async function perform(described: ApiRequest, context: RequestContext): Promise<unknown> {
  const layers = optionLayers(described);
  let request = mergeLayers(layers);
  const timeout = request.timeout ?? (isRead(request) ? READ_TIMEOUT : 0);

  return withDeadline(timeout, request.signal, async (signal) => {
    for (const { beforeSend } of layers) {
      if (!beforeSend) continue;
      const changed = await beforeSend(request, context.getState());
      if (changed === false) throw abortedError();
      request = mergeLayers([isRecord(changed) ? changed : request]);
    }

    const { reply, keep } = await exchange(request, signal, context);
    const response = decodeReply(reply);
    const { status } = response;
    if (status >= 300) throw new ApiError(`The server answered ${status}.`, { status, response });

    for (const { onResponse } of layers) {
      const changed = onResponse && (await onResponse(response.body, response));
      if (changed !== undefined) response.body = changed;
    }
    if (request.successTest && !request.successTest(response.body, response)) {
      throw new ApiError('The reply reports a failure.', { status, code: 'REFUSED', response });
    }
    keep?.();
    return response.body;
  });
}
