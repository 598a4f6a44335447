import type { ImageScales, ItemSummary } from '../../registry/types/content';
import { urlOf } from '../core/context';
import type { Context } from '../core/context';
import type { Json } from '../core/Feature';
import { describeImage } from '../media/StoredFile';
import { typeOf } from '../schema/ContentType';
import { formatDate } from '../schema/dates';
import type { Item } from '../storage/tables';
import { metadataOf } from './indexItem';
import type { Metadata } from './indexItem';

/** Scales as wide as the original are left out: a `srcset` gains nothing from them. */
export function imageScalesOf({ images }: Metadata): ImageScales | null {
  const entries = Object.entries(images).map(([field, image]) => {
    const info = describeImage(field, image);
    const smaller = Object.entries(info.scales).filter(([, scale]) => scale.width < image.width);
    return [field, [{ ...info, scales: Object.fromEntries(smaller) }]];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : null;
}

function sizeText(bytes: number): string {
  if (bytes <= 1024) return `${Math.ceil(bytes / 1024)} KB`;
  const power = Math.min(3, Math.floor(Math.log2(bytes) / 10));
  return `${(bytes / 1024 ** power).toFixed(1)} ${' KMG'[power]}B`;
}

function allMetadata(context: Context, item: Item, metadata: Metadata): Json {
  const {
    images,
    subjects = [],
    remoteUrl,
    creators = [],
    previewLink: _link,
    file: _file,
    ...listed
  } = metadata;
  return {
    location: null,
    sync_uid: null,
    ...listed,
    listCreators: creators,
    getPath: item.path || '/',
    Date: formatDate(item.effective ?? item.modified),
    UID: item.uid,
    id: item.name,
    getId: item.name,
    getURL: urlOf(context, item),
    getRemoteUrl: remoteUrl ?? null,
    portal_type: item.type,
    Type: typeOf(context.site.types, item).title,
    Title: item.title,
    Description: item.description,
    Subject: subjects,
    Creator: item.creator,
    Language: item.language,
    created: formatDate(item.created),
    CreationDate: formatDate(item.created),
    modified: formatDate(item.modified),
    ModificationDate: formatDate(item.modified),
    EffectiveDate: formatDate(item.effective) ?? 'None',
    expires: formatDate(item.expires),
    ExpirationDate: formatDate(item.expires) ?? 'None',
    start: formatDate(item.starts),
    end: formatDate(item.ends),
    exclude_from_nav: item.exclude_from_nav === 1,
    is_folderish: typeOf(context.site.types, item).folderish,
    hasPreviewImage: 'preview_image' in images,
  };
}

/** An item as listings show it. `extra` names further metadata, or has `_all`. */
export function summarize(context: Context, item: Item, extra: string[] = []): ItemSummary {
  const metadata = metadataOf(item);
  const all = extra.length > 0 ? Object.entries(allMetadata(context, item, metadata)) : [];
  return {
    ...Object.fromEntries(all.filter(([name]) => extra.includes('_all') || extra.includes(name))),
    '@id': urlOf(context, item),
    '@type': item.type,
    type_title: typeOf(context.site.types, item).title,
    title: item.title,
    description: item.description,
    review_state: item.review_state,
    effective: formatDate(item.effective),
    getObjSize: sizeText(metadata.file?.size ?? 0),
    mime_type: metadata.file?.type ?? 'text/plain',
    head_title: metadata.head_title ?? null,
    nav_title: metadata.nav_title ?? null,
    image_field: ['preview_image', 'image'].find((name) => name in metadata.images) ?? '',
    image_scales: imageScalesOf(metadata),
  };
}
