import { permissionsAt } from '../../access/visibility';
import { createItem } from '../../content/createItem';
import { deleteItem } from '../../content/deleteItem';
import { updateItem } from '../../content/updateItem';
import { urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import type { Feature } from '../../core/Feature';
import { LIMITS } from '../../core/limits';
import { json, noContent } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { refuseIfOutdated, withEtag } from '../history/revisions';
import { requireLockToken } from '../lock/guards';
import { bodyText } from './bodyText';
import { reorder } from './reorder';
import { represent } from './represent';
import { sanitizeBlocks } from './sanitizeBlocks';
import { sortChildren } from './sortChildren';

async function read(context: RequestContext): Promise<BackendReply> {
  return withEtag(json(await represent(context)), context.item);
}

async function create(context: RequestContext): Promise<BackendReply> {
  const item = await createItem(context, context.item, context.body);
  const permissions = await permissionsAt(context, item);
  return json(await represent({ ...context, item, permissions }), 201, {
    location: urlOf(context, item),
  });
}

async function update(context: RequestContext): Promise<BackendReply> {
  await requireLockToken(context);
  refuseIfOutdated(context);
  const { ordering, sort, ...input } = context.body;
  if (ordering != null) await reorder(context, context.item, ordering);
  if (sort != null) await sortChildren(context.db, context.item, sort);
  // Arranging a folder is no new version of it, and so no conflict for someone who is editing it.
  const onlyArranged = (ordering ?? sort) != null && Object.keys(input).length === 0;
  const item = onlyArranged ? context.item : await updateItem(context, context.item, input);
  const wantsItem = context.request.headers.prefer?.includes('return=representation');
  return wantsItem ? read({ ...context, item }) : withEtag(noContent(), item);
}

async function remove(context: RequestContext): Promise<BackendReply> {
  refuseIfOutdated(context);
  await deleteItem(context, context.item);
  return noContent();
}

export const content: Feature = {
  name: 'content',
  hooks: { beforeSave: sanitizeBlocks, searchText: bodyText },
  endpoints: [
    { method: 'GET', path: '', permission: 'view', handle: read },
    { method: 'POST', path: '', permission: 'add', body: LIMITS.contentBodyBytes, handle: create },
    {
      method: 'PATCH',
      path: '',
      permission: 'edit',
      body: LIMITS.contentBodyBytes,
      handle: update,
    },
    { method: 'DELETE', path: '', permission: 'delete', handle: remove },
  ],
};
