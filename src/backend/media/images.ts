import type { Sharp } from 'sharp';
import { LIMITS } from '../core/limits';
import { InvalidValue } from '../schema/InvalidValue';
import type { Size } from './scales';
import { SVG } from './StoredFile';

const CONTENT_TYPES: Record<string, string | undefined> = {
  png: 'image/png',
  jpeg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
  av1: 'image/avif',
  svg: SVG,
};

/** sharp is loaded at first use, which spares its memory in a process that scales nothing. */
export async function openImage(bytes: Buffer, animated = false): Promise<Sharp> {
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  return sharp(bytes, { animated, failOn: 'none', limitInputPixels: LIMITS.imagePixels });
}

/** What the bytes really are, whatever the client called them. */
export async function inspectImage(bytes: Buffer): Promise<Size & { contentType: string }> {
  const found = await openImage(bytes, true)
    .then((image) => image.metadata())
    .catch((error: Error) => {
      if (!error.message.includes('pixel limit')) return undefined;
      throw new InvalidValue(`An image may have at most ${LIMITS.imagePixels} pixels.`);
    });
  const contentType =
    found && CONTENT_TYPES[(found.format === 'heif' && found.compression) || found.format];
  if (!contentType)
    throw new InvalidValue('The file is not a PNG, JPEG, GIF, WebP, AVIF or SVG image.');
  const isAnimation = (found.pages ?? 1) > 1 && found.pageHeight;
  return {
    contentType,
    ...(isAnimation ? { width: found.width, height: isAnimation } : found.autoOrient),
  };
}

export async function resizeImage(bytes: Buffer, size: Size): Promise<Buffer> {
  const image = await openImage(bytes, true);
  return image
    .autoOrient()
    .resize({ ...size, fit: 'fill' })
    .toBuffer();
}
