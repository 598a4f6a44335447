import { buffer } from 'node:stream/consumers';
import { inTransaction } from '../core/context';
import type { Context } from '../core/context';
import { readFile, storeFile } from '../storage/files';
import type { Db } from '../storage/tables';
import { resizeImage } from './images';
import type { Size } from './scales';
import { SVG } from './StoredFile';
import type { StoredFile, StoredImage } from './StoredFile';

type Scaled = Pick<StoredFile, 'fileId' | 'size'>;

// Only saves work: two processes that make the same scale both end up with the first one stored.
const beingMade = new Map<string, Promise<Scaled>>();

function findScaled(db: Db, image: StoredImage, variant: string): Promise<Scaled | undefined> {
  return db
    .selectFrom('files')
    .select(['id as fileId', 'size'])
    .where('source_id', '=', image.fileId)
    .where('variant', '=', variant)
    .executeTakeFirst();
}

async function makeScaled(
  context: Context,
  image: StoredImage,
  size: Size,
  variant: string,
): Promise<Scaled> {
  const bytes = await resizeImage(
    await buffer(readFile(context.db, image.fileId, 0, image.size)),
    size,
  );
  return inTransaction(context, async ({ db }) => {
    const stored = await findScaled(db, image, variant);
    return (
      stored ?? {
        fileId: await storeFile(db, bytes, { source_id: image.fileId, variant }),
        size: bytes.length,
      }
    );
  });
}

/** The image at a size: made when first asked for, then kept as long as the original. */
export async function scaledImage(
  context: Context,
  image: StoredImage,
  { width, height }: Size,
): Promise<StoredFile> {
  if (image.contentType === SVG || (width === image.width && height === image.height)) return image;
  const variant = `${width}x${height}`;
  const stored = await findScaled(context.db, image, variant);
  if (stored) return { ...image, ...stored };

  const key = `${image.fileId}/${variant}`;
  const making =
    beingMade.get(key) ??
    makeScaled(context, image, { width, height }, variant).finally(() => beingMade.delete(key));
  beingMade.set(key, making);
  return { ...image, ...(await making) };
}
