import { isRecord } from '../../../document/guards';
import type { RequestContext } from '../../core/context';
import { badRequest, notFound } from '../../http/errors';
import { inspectImage, openImage } from '../../media/images';
import { SVG } from '../../media/StoredFile';
import type { BackendReply } from '../../protocol';
import type { Db } from '../../storage/tables';

const SIDE = 256;

/** Null removes the portrait. Undefined keeps it, as when a form sends back the address it was given. */
export async function portraitOf(sent: unknown): Promise<Buffer | null | undefined> {
  if (!isRecord(sent)) return sent === null ? null : undefined;
  try {
    const bytes = Buffer.from(String(sent.data), 'base64');
    if ((await inspectImage(bytes)).contentType !== SVG) {
      const image = (await openImage(bytes)).autoOrient();
      return await image
        .resize(SIDE, SIDE, { fit: 'inside', withoutEnlargement: true })
        .webp()
        .toBuffer();
    }
  } catch (error) {
    throw badRequest(`The portrait cannot be read. ${(error as Error).message}`);
  }
  throw badRequest('A portrait cannot be an SVG image.');
}

export async function storePortrait(db: Db, user_id: string, data: Buffer | null): Promise<void> {
  await db.deleteFrom('portraits').where('user_id', '=', user_id).execute();
  if (data) await db.insertInto('portraits').values({ user_id, data }).execute();
}

export async function sendPortrait({
  db,
  params,
  user,
  baseUrl,
  request,
}: RequestContext): Promise<BackendReply> {
  const { data } = await db
    .selectFrom('portraits')
    .select('data')
    .where('user_id', '=', params.id ?? user.id)
    .executeTakeFirstOrThrow(() => notFound(baseUrl + request.url));
  const headers = {
    'content-type': 'image/webp',
    'cache-control': 'private, no-cache',
    'x-content-type-options': 'nosniff',
  };
  return { status: 200, headers, body: data };
}
