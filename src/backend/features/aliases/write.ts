import { isRecord } from '../../../document/guards';
import { visibleItems } from '../../access/visibility';
import { BIN } from '../../content/binned';
import { isRoute } from '../../content/names';
import type { RequestContext } from '../../core/context';
import type { Json } from '../../core/Feature';
import { badRequest } from '../../http/errors';
import { json, noContent } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { parseDate } from '../../schema/dates';
import type { Item } from '../../storage/tables';
import { itemAt } from '../../storage/tree';
import { addAlias } from './addAlias';
import { currentPaths } from './follow';
import { isForWholeSite } from './read';

const MAX_ENTRIES = 1000;
const MAX_PATH_BYTES = 2000;
const PATH = /^(\/(?!@|\.\.?(\/|$))[^/?#\p{Cc}]+)+$/u;

function entriesOf({ body }: RequestContext): Json[] {
  const entries = [body.items ?? []].flat();
  if (entries.length > MAX_ENTRIES)
    throw badRequest(`items may have at most ${MAX_ENTRIES} entries.`);
  return entries.map((entry) => (isRecord(entry) ? entry : { path: entry }));
}

/** The stored form of a path, which may be escaped as in a browser's address bar. */
function parsePath(sent: unknown): string | undefined {
  if (typeof sent !== 'string' || Buffer.byteLength(sent) > MAX_PATH_BYTES) return undefined;
  if (sent === '/') return '';
  try {
    const path = decodeURIComponent(sent.trim().replace(/%(?![\da-f]{2})/gi, '%25')).replace(
      /\/$/,
      '',
    );
    return PATH.test(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

async function targetOf(context: RequestContext, sent: unknown): Promise<Item> {
  const path = parsePath(sent);
  const candidates =
    path === undefined ? [] : [path, ...(await currentPaths(context, [path])).values()];
  for (const candidate of candidates) {
    const item = await visibleItems(context)
      .selectAll('items')
      .where('items.path', '=', candidate)
      .executeTakeFirst();
    if (item) return item;
  }
  throw badRequest(`redirect-to must be the path of an item, and ${JSON.stringify(sent)} is not.`);
}

/** Returns why the alias was not added, if it was not. */
async function tryToAdd(
  context: RequestContext,
  entry: Json,
  target: Item,
): Promise<string | undefined> {
  const { db } = context;
  const path = parsePath(entry.path);
  if (!path) return `${JSON.stringify(entry.path)} is not a path such as /old-name.`;
  if (await itemAt(db, path)) return `There is an item at ${path}.`;
  if (isRoute(path.split('/').at(-1) ?? '')) return `${path} is one of the site's own screens.`;
  const leadsTo = (await currentPaths(context, [path])).get(path);
  if (leadsTo !== undefined && leadsTo < BIN && (await itemAt(db, leadsTo)))
    return `${path} is already an alias.`;
  const created = typeof entry.datetime === 'string' ? parseDate(entry.datetime) : undefined;
  await addAlias(db, path, target, { created });
  return undefined;
}

function outcome(failed: unknown[]): BackendReply {
  return failed.length > 0 ? json({ type: 'error', failed }) : noContent();
}

export async function addAliases(context: RequestContext): Promise<BackendReply> {
  const wholeSite = isForWholeSite(context);
  const failed: unknown[] = [];
  for (const entry of entriesOf(context)) {
    const target = wholeSite ? await targetOf(context, entry['redirect-to']) : context.item;
    const objection = await tryToAdd(context, entry, target);
    if (objection && wholeSite) throw badRequest(objection);
    if (objection) failed.push(entry.path);
  }
  return outcome(failed);
}

export async function removeAliases(context: RequestContext): Promise<BackendReply> {
  const all = context.db.deleteFrom('aliases');
  const own = isForWholeSite(context) ? all : all.where('item_id', '=', context.item.id);
  const failed: unknown[] = [];
  for (const { path } of entriesOf(context)) {
    const result = await own.where('path', '=', parsePath(path) ?? '').executeTakeFirstOrThrow();
    if (!result.numDeletedRows) failed.push(path);
  }
  return outcome(failed);
}
