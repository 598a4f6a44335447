import { stripBase } from '../../document/urls';
import { visibleItems } from '../access/visibility';
import type { Context } from '../core/context';
import type { Item } from '../storage/tables';

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The item that a client names by URL, path or UID, if the user may view it. */
export async function findReferenced(
  context: Context,
  reference: string,
): Promise<Item | undefined> {
  const local = stripBase(stripBase(reference, context.baseUrl), context.site.publicUrl ?? '');
  const key = decoded(local).replace(/^\/\+\+api\+\+|\/$/g, '');
  if (!reference || key.includes('\0')) return undefined;
  const column = key === '' || key.startsWith('/') ? 'path' : 'uid';
  return visibleItems(context).selectAll().where(column, '=', key).executeTakeFirst();
}
