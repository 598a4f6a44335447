import { ApiError } from '../errors';
import type { Transport, TransportReply, TransportRequest } from '../transport';
import { formatAddress, parseAddress, type Address } from './paths';

const REDIRECTS = [301, 302, 303, 307, 308];
const MAX_REDIRECTS = 10;

function locate(location: string, { url, external }: TransportRequest): Address {
  if (external) return { external, path: new URL(location, url).href, query: [] };
  if (location.startsWith('//')) return parseAddress(`https:${location}`);
  if (/^(\/|https?:)/i.test(location)) return parseAddress(location);
  const { pathname, search } = new URL(location, `http://site${url}`);
  return parseAddress(pathname + search);
}

function movedError(to: Address, addedParameters: string[]): ApiError {
  const query = to.query.filter(
    ([name]) => !/^expand(\.|$)/.test(name) && !addedParameters.includes(name),
  );
  const url = formatAddress({ ...to, query });
  return new ApiError(`This has moved to ${url}.`, { status: 301, url });
}

/** What browsers do, so that a request means the same on the server. */
function redirected(request: TransportRequest, status: number, url: string): TransportRequest {
  const becomesGet = status === 303 || (status < 303 && request.method === 'POST');
  if (!becomesGet) return { ...request, url };
  const { 'content-type': _type, ...headers } = request.headers;
  return { ...request, url, headers, method: 'GET', body: undefined };
}

/** Redirects within one site are followed, unless `report` makes the first one an error. */
export async function sendThroughRedirects(
  transport: Transport,
  request: TransportRequest,
  { report, addedParameters }: { report: boolean; addedParameters: string[] },
): Promise<TransportReply> {
  for (let hops = 0; hops <= MAX_REDIRECTS; hops += 1) {
    const reply = await transport(request);
    if (report && reply.redirectedTo)
      throw movedError(parseAddress(reply.redirectedTo), addedParameters);
    const { location } = reply.headers;
    if (!location || !REDIRECTS.includes(reply.status)) return reply;
    const to = locate(location, request);
    const leaves = request.external
      ? new URL(to.path).origin !== new URL(request.url).origin
      : to.external;
    if (report || leaves) throw movedError(to, addedParameters);
    request = redirected(request, reply.status, formatAddress(to));
  }
  throw new ApiError('The request was redirected too many times.', { status: 508 });
}
