import { download } from '../../addons/download';
import { readItem } from '../../content/readItem';
import type { RequestContext } from '../../core/context';
import type { Feature } from '../../core/Feature';
import { notFound } from '../../http/errors';
import type { BackendReply } from '../../protocol';
import { eventCalendar } from './eventCalendar';

async function handle(context: RequestContext): Promise<BackendReply> {
  const { item, baseUrl, request } = context;
  const text = eventCalendar(await readItem(context, item));
  if (!text) throw notFound(baseUrl + request.url);
  return download(`${item.name}.ics`, 'text/calendar; charset=utf-8', text);
}

export const calendar: Feature = {
  name: 'calendar',
  endpoints: [{ method: 'GET', path: '@@ics_view', permission: 'view', handle }],
};
