import { createHmac } from 'node:crypto';
import { countOrRefuse } from '../access/throttle/counters';
import { networkOf } from '../access/throttle/networkOf';
import { inTransaction } from '../core/context';
import type { Context, RequestContext } from '../core/context';
import { queueMail } from '../mail/queueMail';
import { siteSettings } from '../settings/siteSettings';
import { contentItem } from './contentItem';
import type { BackendContext, EndpointContext } from './context';
import { findContent, getContent } from './lookUpContent';

/** What an add-on sees of a context. The rest stays free to change between releases. */
export function backendContext(owner: string, context: Context): BackendContext {
  const { site, db, user, baseUrl } = context;
  // The line break keeps this from ever being the signature of a login token.
  const sign = (text: string): string =>
    createHmac('sha256', site.secret).update(`${owner}\n${text}`).digest('hex');
  return {
    db: db as unknown as BackendContext['db'],
    user: { id: user.id, fullname: user.fullname, roles: [...user.roles] },
    baseUrl,
    log: site.logger.child({ owner }),
    transaction: (work) => inTransaction(context, (inner) => work(backendContext(owner, inner))),
    getContent: (address) => getContent(context, address),
    findContent: (query) => findContent(context, query),
    isGone: async (uid) =>
      !(await db.selectFrom('items').select('id').where('uid', '=', uid).executeTakeFirst()),
    sendMail: (mail) => queueMail(context, mail),
    mailSettings: async () => ({
      address: (await siteSettings(db)).email_from_address,
      hasServer: Boolean(site.smtpUrl),
    }),
    throttle: (key, limit, seconds) =>
      inTransaction(context, (inner) =>
        countOrRefuse(inner.db, [{ key: sign(`throttle\n${key}`), limit, seconds }]),
      ),
    sign,
  };
}

export function endpointContext(owner: string, context: RequestContext): EndpointContext {
  const { item, params, query, body, request } = context;
  return {
    ...backendContext(owner, context),
    item: contentItem(context, item),
    params,
    query,
    body,
    headers: request.headers,
    clientNetwork: networkOf(request.clientAddress),
  };
}
