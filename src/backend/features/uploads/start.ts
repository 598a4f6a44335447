import { randomBytes } from 'node:crypto';
import { checkFits } from '../../content/placement';
import { urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import { LIMITS } from '../../core/limits';
import { badRequest, HttpError, tooLarge } from '../../http/errors';
import { isFileField } from '../../media/StoredFile';
import type { BackendReply } from '../../protocol';
import { propertiesOf, typeOf } from '../../schema/ContentType';
import type { ContentType } from '../../schema/ContentType';
import { finishUpload } from './finish';
import { byteCount, metadataOf, progressReply } from './headers';
import { insertUpload, nextExpiry } from './table';
import type { Upload } from './table';

const PICTURE = /^image\/(png|jpeg|gif|webp|avif|svg\+xml)$|\.(png|jpe?g|gif|webp|avif|svg)$/i;

function typeToAdd(context: RequestContext, id: string): ContentType {
  const type = context.site.types.get(id);
  if (!type) throw badRequest(`There is no type "${id}".`);
  checkFits(context, type, context.item);
  return type;
}

async function checkRoom({ db }: RequestContext, userId: string): Promise<void> {
  const open = await db
    .selectFrom('uploads')
    .select('id')
    .where('user_id', '=', userId)
    .where('expires', '>', new Date().toISOString())
    .execute();
  if (open.length >= LIMITS.openUploads) {
    const message = `A user may have at most ${LIMITS.openUploads} unfinished uploads.`;
    throw new HttpError(429, 'TooManyRequests', message);
  }
}

/** Refuses, before any byte is sent, all that can be known from the headers. */
export async function startUpload(
  context: RequestContext,
  mode: 'add' | 'replace',
): Promise<BackendReply> {
  const { db, site, item, user } = context;
  const size = byteCount(context, 'Upload-Length');
  const metadata = metadataOf(context);
  const filename = metadata.get('filename') ?? '';
  const contentType = metadata.get('content-type') ?? metadata.get('filetype') ?? '';
  const guess = PICTURE.test(contentType) || PICTURE.test(filename) ? 'Image' : 'File';
  const type =
    mode === 'add' ? typeToAdd(context, metadata.get('@type') || guess) : typeOf(site.types, item);

  const field = metadata.get('fieldname') || type.primaryField || '';
  const schema = propertiesOf(type)[field];
  if (!schema || !isFileField(schema)) {
    throw badRequest(`The metadata needs a fieldname that is a file or image field of ${type.id}.`);
  }
  if (schema.factory === 'Image' && size > LIMITS.imageBytes)
    throw tooLarge('An image', LIMITS.imageBytes);
  if (size > LIMITS.uploadBytes) throw tooLarge('An upload', LIMITS.uploadBytes);

  const upload: Upload = {
    id: randomBytes(16).toString('hex'),
    user_id: user.id ?? '',
    item_uid: item.uid,
    type: mode === 'add' ? type.id : null,
    field,
    filename,
    content_type: contentType,
    size,
    received: 0,
    expires: nextExpiry(),
  };
  await checkRoom(context, upload.user_id);
  await insertUpload(db, upload);
  // No bytes follow an empty file.
  const location =
    size === 0
      ? urlOf(context, await finishUpload(context, upload))
      : `${context.baseUrl}/++api++${urlOf({ ...context, baseUrl: '' }, item)}/@tus-upload/${upload.id}`;
  return progressReply(201, upload, location);
}
