import { matchPath } from 'react-router';
import { config } from '../../registry/config';
import type { AppState } from '../../registry/types/requests';
import { toQuery, type Address, type QueryPair } from './paths';

function isLive(token: string | null | undefined): boolean {
  if (!token) return false;
  try {
    const claims = atob((token.split('.')[1] ?? '').replace(/-/g, '+').replace(/_/g, '/'));
    return !(JSON.parse(claims).exp * 1000 < Date.now());
  } catch {
    // Only the backend can judge a token that is not a JWT.
    return true;
  }
}

function isAvailable(name: string, state: AppState): boolean {
  if (name === 'types') return isLive(state.userSession.token);
  if (name !== 'translations') return true;
  return config.settings.isMultilingual || Boolean(state.site.data.features?.multilingual);
}

/** The parameters that `settings.apiExpanders` sets on a request. They replace its own. */
export function expanderQuery(type: string, address: Address, state: AppState): QueryPair[] {
  const expanders = config.settings.apiExpanders.filter(
    ({ match, [type]: names }) =>
      names &&
      (!match || matchPath(decodeURI(address.path), match) || matchPath(address.path, match)),
  );
  if (!expanders.length) return [];
  const names = address.query.flatMap(([key, value]) => (key === 'expand' ? value.split(',') : []));
  let extra: Record<string, unknown> = {};
  for (const { querystring, [type]: added } of expanders) {
    names.push(...[added as string[]].flat().filter((name) => isAvailable(name, state)));
    const own = typeof querystring === 'function' ? querystring(config, extra) : querystring;
    extra = { ...extra, ...own };
  }
  return toQuery({ expand: [...new Set(names)].filter(Boolean).join(',') || null, ...extra });
}
