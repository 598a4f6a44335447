import { AsyncLocalStorage } from 'node:async_hooks';
import { parse as parseCookies } from 'cookie';
import type { Request, RequestHandler } from 'express';
import type { Settings } from '../registry/types/config';
import { LANGUAGE_COOKIE } from '../site/i18n/chooseLanguage';
import { liveToken, TOKEN_COOKIE } from './session';

/** What the server knows about the one who asks. */
export interface Visit {
  /** The site's public address. */
  baseUrl: string;
  /** The address by which this request came, which may be another name for the same site. */
  origin: string;
  token?: string;
  chosenLanguage?: string;
  clientAddress?: string;
}

const visits = new AsyncLocalStorage<Visit>();

export function currentVisit(): Visit {
  const visit = visits.getStore();
  if (!visit) throw new Error('There is no request in progress.');
  return visit;
}

/**
 * Add-ons read the site's address from the registry, but without QUOIN_PUBLIC_URL it depends on
 * the request. These getters answer for the request in progress, so nothing shared is written.
 */
export function exposeBaseUrl(settings: Settings, publicUrl = ''): void {
  const get = (): string => visits.getStore()?.baseUrl ?? publicUrl;
  for (const key of ['publicURL', 'apiPath']) {
    Object.defineProperty(settings, key, { get, enumerable: true, configurable: true });
  }
}

function originOf({ protocol, host }: Request): string | undefined {
  if (!/^https?$/.test(protocol) || !/^([\w.-]+|\[[\da-f:.]+\])(:\d{1,5})?$/i.test(host ?? '')) {
    return undefined;
  }
  const address = `${protocol}://${host}`;
  return URL.canParse(address) ? new URL(address).origin : undefined;
}

export function beginVisit(publicUrl: string | undefined): RequestHandler {
  return (request, response, next) => {
    const origin = originOf(request);
    if (!origin) {
      response.status(400).type('text').send('The Host header is not a host name.');
      return;
    }
    const cookies = parseCookies(request.headers.cookie ?? '');
    const visit = {
      origin,
      baseUrl: publicUrl ?? origin,
      token: liveToken(cookies[TOKEN_COOKIE]),
      chosenLanguage: cookies[LANGUAGE_COOKIE],
      clientAddress: request.ip,
    };
    visits.run(visit, next);
  };
}
