import { createHash } from 'node:crypto';
import type { RequestContext } from '../../core/context';
import { badRequest, HttpError } from '../../http/errors';
import type { BackendReply } from '../../protocol';
import type { Item } from '../../storage/tables';

function tagStart({ uid, revision }: Item): string {
  return `"${uid}.${revision}.`;
}

/** The tag ends in a hash, since one revision reads differently as its children and targets change. */
export function withEtag(reply: BackendReply, item: Item): BackendReply {
  const body = typeof reply.body === 'string' ? reply.body : '';
  const hash = createHash('sha256').update(body).digest('hex').slice(0, 16);
  return { ...reply, headers: { ...reply.headers, etag: `${tagStart(item)}${hash}"` } };
}

/** Weak tags count too: a proxy that compresses a reply weakens its tag. */
export function refuseIfOutdated({ item, request, body }: RequestContext): void {
  const conflict = (status: number): HttpError =>
    new HttpError(
      status,
      'Conflict',
      `The item has changed since it was read. It is now at revision ${item.revision}.`,
    );
  const tags = String(request.headers['if-match'] ?? '*').trim();
  if (tags !== '*' && !tags.includes(tagStart(item))) throw conflict(412);
  if (body.revision == null) return;
  if (!Number.isInteger(body.revision)) throw badRequest('revision must be a whole number.');
  if (body.revision !== item.revision) throw conflict(409);
}
