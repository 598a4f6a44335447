import { parentPath, stripBase } from '../../../document/urls';
import { visibleItems } from '../../access/visibility';
import type { Scope } from '../../catalog/findItems';
import type { RequestContext } from '../../core/context';
import { LIMITS } from '../../core/limits';
import { badRequest } from '../../http/errors';
import { navigationRoot } from '../navigation/navigationRoot';

// No item has this path, since names hold no question mark.
const NOWHERE = '/?';

function walk(from: string, steps: string): string {
  return steps.split('/').reduce((path, step) => {
    if (step === '..') return parentPath(path);
    return step && step !== '.' ? `${path}/${step}` : path;
  }, from);
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

async function pathOf(context: RequestContext, operation: string, value: string): Promise<string> {
  if (operation === 'string.relativePath') return walk(context.item.path, value);
  if (value && !value.includes('/')) {
    const item = await visibleItems(context)
      .select('path')
      .where('uid', '=', value)
      .executeTakeFirst();
    return item?.path ?? NOWHERE;
  }
  const root = operation === 'string.path' ? (await navigationRoot(context)).path : '';
  const path = walk('', decoded(stripBase(value, context.baseUrl)));
  return `${path}/`.startsWith(`${root}/`) ? path : root + path;
}

/** Reads a path, an address or a UID, with an optional `::depth`. */
export async function scopeOf(
  context: RequestContext,
  operation: string,
  value: string,
): Promise<Scope> {
  const [, target = value, levels = ''] = /^(.*)::([^:\]]*)$/s.exec(value) ?? [];
  const depth = levels.trim() ? Number(levels) : -1;
  if (!Number.isInteger(depth)) throw badRequest(`"${levels}" is not a depth.`);
  return {
    path: await pathOf(context, operation, target),
    depth: Math.min(depth, LIMITS.treeDepth),
  };
}
