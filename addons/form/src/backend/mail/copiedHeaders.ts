import type { EndpointContext } from 'quoin-cms/backend';
import { listOf, textOf } from '../../model/stored';

// With any other, an editor could collect visitors' logins, or a visitor steer the mail.
const HARMLESS =
  /^(user-agent|referer|origin|host|accept-language|x-real-ip|x-forwarded-(for|host|port|proto))$/;
const MAX_LENGTH = 500;

/** The request headers that a block's `httpHeaders` names, as `User-Agent` or `HTTP_USER_AGENT`. */
export function copiedHeaders(
  { headers, clientNetwork, item }: EndpointContext,
  names: unknown,
): Record<string, string> {
  const copied: Record<string, string> = {};
  for (const name of listOf(names).map(textOf)) {
    const header = name
      .toLowerCase()
      .replaceAll('_', '-')
      .replace(/^http-/, '');
    let value = HARMLESS.test(header) ? headers[header] : undefined;
    if (header === 'remote-addr') value = clientNetwork;
    if (header === 'path-info') value = item.path;
    if (value) copied[name] = String(value).slice(0, MAX_LENGTH);
  }
  return copied;
}
