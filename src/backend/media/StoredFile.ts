import type { ImageInfo, ImageScale } from '../../registry/types/content';
import type { FieldSchema } from '../../registry/types/schema';
import type { Json } from '../core/Feature';
import { propertiesOf } from '../schema/ContentType';
import type { ContentType, Fields } from '../schema/ContentType';
import { fitInto, SCALES } from './scales';
import type { Size } from './scales';

/** The value of a file field. The bytes are in the `files` table. */
export interface StoredFile {
  fileId: string;
  filename: string;
  contentType: string;
  size: number;
}

/** Its size is that of the picture as shown, after any EXIF rotation. */
export type StoredImage = StoredFile & Size;

export const SVG = 'image/svg+xml';

export function isFileField(field: FieldSchema): boolean {
  return field.factory === 'File' || field.factory === 'Image';
}

export function isImage(file: StoredFile): file is StoredImage {
  return 'width' in file;
}

export function filesOf(type: ContentType, fields: Fields): Map<string, StoredFile> {
  const names = Object.entries(propertiesOf(type)).filter(
    ([name, field]) => isFileField(field) && fields[name],
  );
  return new Map(names.map(([name]) => [name, fields[name] as StoredFile]));
}

/** Addresses are relative to the item, and change with the file, so they can be cached for good. */
export function describeImage(
  field: string,
  image: StoredImage,
): Required<Omit<ImageInfo, 'base_path'>> {
  const extension = image.contentType.replace(/^image\/|\+xml$/g, '');
  const at = ({ width, height }: Size, nominalWidth: number, mark: string): ImageScale => ({
    download: `@@images/${field}-${nominalWidth}-${image.fileId.slice(0, 15)}${mark}.${extension}`,
    width,
    height,
  });
  const scales = [...SCALES].map(([name, box]) => [name, at(fitInto(image, box), box[0], '1')]);
  return {
    ...at(image, image.width, '0'),
    'content-type': image.contentType,
    filename: image.filename,
    size: image.size,
    scales: Object.fromEntries(scales),
  };
}

export function describeFile(itemUrl: string, field: string, file: StoredFile): Json {
  if (!isImage(file)) {
    const { contentType, filename, size } = file;
    return {
      'content-type': contentType,
      download: `${itemUrl}/@@download/${field}`,
      filename,
      size,
    };
  }
  const info = describeImage(field, file);
  for (const version of [info, ...Object.values(info.scales)]) {
    version.download = `${itemUrl}/${version.download}`;
  }
  return info;
}
