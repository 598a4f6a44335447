import type { Context } from '../core/context';
import { filesOf, isImage } from '../media/StoredFile';
import type { StoredImage } from '../media/StoredFile';
import type { ContentType, Fields } from '../schema/ContentType';
import { inBatches } from '../storage/batches';
import type { Item } from '../storage/tables';
import { textOfBlocks } from './blockText';
import { searchWords, sortableTitle } from './words';

const LISTED_FIELDS = [
  'subjects',
  'nav_title',
  'head_title',
  'location',
  'remoteUrl',
  'whole_day',
  'open_end',
  'creators',
  'sync_uid',
];

/** What `items.metadata` holds. */
export interface Metadata extends Fields {
  images: Record<string, StoredImage>;
  /** The UID of the picture in `preview_image_link`. */
  previewLink?: string;
  file?: { size: number; type: string };
}

type Derived =
  | 'title'
  | 'sortable_title'
  | 'description'
  | 'language'
  | 'exclude_from_nav'
  | 'effective'
  | 'expires'
  | 'starts'
  | 'ends'
  | 'metadata';

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

export function metadataOf(item: Item): Metadata {
  return JSON.parse(item.metadata) as Metadata;
}

/** The columns of `items` that follow from an item's fields. */
export function catalogColumns(type: ContentType, fields: Fields): Pick<Item, Derived> {
  const images = [...filesOf(type, fields)].filter(([, file]) => isImage(file));
  const primary = filesOf(type, fields).get(type.primaryField ?? '');
  const listed = LISTED_FIELDS.map((name) => [name, fields[name] ?? undefined]);
  return {
    title: textOf(fields.title),
    sortable_title: sortableTitle(textOf(fields.title)),
    description: textOf(fields.description),
    language: textOf(fields.language),
    exclude_from_nav: fields.exclude_from_nav ? 1 : 0,
    effective: textOf(fields.effective) || null,
    expires: textOf(fields.expires) || null,
    starts: textOf(fields.start) || null,
    ends: textOf(fields.end) || null,
    metadata: JSON.stringify({
      ...Object.fromEntries(listed),
      images: Object.fromEntries(images),
      file: primary && { size: primary.size, type: primary.contentType },
      previewLink: textOf(fields.preview_image_link) || undefined,
    }),
  };
}

export async function indexItem({ db, site }: Context, item: Item, fields: Fields): Promise<void> {
  const subjects = Array.isArray(fields.subjects) ? fields.subjects.map(textOf) : [];
  await db.deleteFrom('item_keywords').where('item_id', '=', item.id).execute();
  const related = Array.isArray(fields.relatedItems) ? fields.relatedItems.map(textOf) : [];
  for (const [name, values] of Object.entries({ Subject: subjects, related })) {
    for (const batch of inBatches(new Set(values))) {
      const rows = batch.map((value) => ({ item_id: item.id, name, value }));
      await db.insertInto('item_keywords').values(rows).execute();
    }
  }
  const added = await Promise.all(site.hooks.map((hooks) => hooks.searchText?.(fields) ?? []));
  await site.storage.fullText.put(db, item.id, {
    title: searchWords(item.title),
    description: searchWords(item.description),
    body: searchWords([item.name, ...subjects, ...textOfBlocks(fields), ...added.flat()].join(' ')),
  });
}
