import { isAbsoluteUrl, stripBase } from '../../../document/urls';
import type { ItemQuery } from '../../access/visibility';
import type { Context } from '../../core/context';
import { parseUidLink } from '../../schema/links/byUid';
import { inBatches } from '../../storage/batches';
import type { Item } from '../../storage/tables';
import { currentPaths } from '../aliases/follow';

/** By the address that a link has. */
export type Targets = Map<string, { item: Item; suffix: string }>;

export function parsePathLink(
  { baseUrl, site }: Context,
  url: string,
): { path: string; suffix: string } | undefined {
  if (!url || parseUidLink(url)) return undefined;
  const local =
    stripBase(stripBase(stripBase(url, baseUrl), site.publicUrl ?? ''), '/++api++') || '/';
  if (!local.startsWith('/') || isAbsoluteUrl(local)) return undefined;
  const [escaped = ''] = local.split(/\/@@|[?#]/, 1);
  try {
    const path = decodeURIComponent(escaped).replace(/\/$/, '');
    return path.includes('\0') ? undefined : { path, suffix: local.slice(escaped.length) };
  } catch {
    return undefined;
  }
}

async function itemsBy(
  among: ItemQuery,
  column: 'path' | 'uid',
  keys: string[],
): Promise<Map<string, Item>> {
  const items = new Map<string, Item>();
  for (const batch of inBatches(new Set(keys))) {
    const rows = await among.selectAll('items').where(`items.${column}`, 'in', batch).execute();
    for (const item of rows) items.set(item[column], item);
  }
  return items;
}

export async function targetsByUid(among: ItemQuery, urls: string[]): Promise<Targets> {
  const links = urls.flatMap((url) => {
    const link = parseUidLink(url);
    return link ? { url, ...link } : [];
  });
  const items = await itemsBy(
    among,
    'uid',
    links.map(({ uid }) => uid),
  );
  const targets: Targets = new Map();
  for (const { url, uid, suffix } of links) {
    const item = items.get(uid);
    if (item) targets.set(url, { item, suffix });
  }
  return targets;
}

/** Old paths count too. */
export async function targetsByPath(
  context: Context,
  among: ItemQuery,
  urls: string[],
): Promise<Targets> {
  const links = urls.flatMap((url) => {
    const link = parsePathLink(context, url);
    return link ? { url, ...link } : [];
  });
  const paths = links.map(({ path }) => path);
  const items = await itemsBy(among, 'path', paths);
  const current = await currentPaths(
    context,
    paths.filter((path) => !items.has(path)),
  );
  const moved = await itemsBy(among, 'path', [...current.values()]);
  const targets: Targets = new Map();
  for (const { url, path, suffix } of links) {
    const now = current.get(path);
    const item = now === undefined ? items.get(path) : moved.get(now);
    if (item) targets.set(url, { item, suffix });
  }
  return targets;
}
