import { visibleItems } from '../../access/visibility';
import { urlOf } from '../../core/context';
import type { Context } from '../../core/context';
import { LIMITS } from '../../core/limits';
import type { BackendReply, BackendRequest } from '../../protocol';
import { inBatches } from '../../storage/batches';
import type { Item } from '../../storage/tables';
import { pathsDownTo } from '../../storage/tree';

function startsOf(path: string): string[] {
  return pathsDownTo(path.split('/', LIMITS.treeDepth + 1).join('/'));
}

/** Where old paths lead now, whoever asks. A folder's alias also stands for what the folder holds. */
export async function currentPaths({ db }: Context, paths: string[]): Promise<Map<string, string>> {
  const known = new Map<string, string>();
  for (const batch of inBatches(new Set(paths.flatMap(startsOf)))) {
    const rows = await db
      .selectFrom('aliases')
      .innerJoin('items', 'items.id', 'aliases.item_id')
      .select(['aliases.path as old', 'items.path as current'])
      .where('aliases.path', 'in', batch)
      .execute();
    for (const { old, current } of rows) known.set(old, current);
  }
  const found = new Map<string, string>();
  for (const path of paths) {
    const start = startsOf(path)
      .reverse()
      .find((candidate) => known.has(candidate));
    if (start) found.set(path, known.get(start) + path.slice(start.length));
  }
  return found;
}

/** Keeps the endpoint and the query. No cache may keep it, since the path can be taken again. */
export function redirectTo(
  context: Context,
  target: Pick<Item, 'path'>,
  { url, method }: BackendRequest,
  status: 301 | 302,
): BackendReply {
  const rest = (/(\/(@|%40)|\?).*/s.exec(url)?.[0] ?? '').replace(/[^!-~]+/g, (text) =>
    Buffer.from(text).toString('hex').replace(/../g, '%$&'),
  );
  const location = urlOf({ ...context, baseUrl: `${context.baseUrl}/++api++` }, target) + rest;
  return {
    status: method === 'GET' || method === 'HEAD' ? status : 307,
    headers: { location, 'cache-control': 'private, no-cache' },
  };
}

export async function followAlias(
  context: Context,
  path: string,
  request: BackendRequest,
): Promise<BackendReply | undefined> {
  const current = (await currentPaths(context, [path])).get(path);
  if (current === undefined) return undefined;
  const target = await visibleItems(context)
    .select('items.path')
    .where('items.path', '=', current)
    .executeTakeFirst();
  return target && redirectTo(context, target, request, 302);
}
