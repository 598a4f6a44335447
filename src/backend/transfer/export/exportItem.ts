import { createWriteStream } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { WorkflowEvent } from '../../content/changeState';
import { urlOf } from '../../core/context';
import type { Context } from '../../core/context';
import type { Json } from '../../core/Feature';
import { eventsOf } from '../../features/workflow/events';
import { isImage } from '../../media/StoredFile';
import type { StoredFile } from '../../media/StoredFile';
import { propertiesOf } from '../../schema/ContentType';
import { isRelationField } from '../../schema/relations';
import { readFile } from '../../storage/files';
import type { Db, Item } from '../../storage/tables';
import { WORKFLOW } from '../format/constants';
import { valueText, writeJson } from '../format/writeJson';
import { blobsOf, contentOf } from './itemParts';
import { exportedUid, SITE_PATH } from './liveItems';

function timeText(stored: string): string {
  return stored.replace(/(\.000)?Z$/, '+00:00');
}

/** An imported item may have a history from a workflow that it no longer has. */
function historyOf(db: Db, item: Item): Promise<WorkflowEvent[]> {
  if (item.review_state) return eventsOf(db, item);
  return db
    .selectFrom('workflow_events')
    .select(['action', 'actor', 'comments', 'review_state', 'time'])
    .where('item_id', '=', item.id)
    .orderBy('id')
    .execute();
}

async function writeBlob(
  db: Db,
  folder: string,
  blob_path: string,
  file: StoredFile,
): Promise<Json> {
  const { fileId, filename, contentType, size } = file;
  await mkdir(dirname(join(folder, blob_path)), { recursive: true });
  await pipeline(readFile(db, fileId, 0, size), createWriteStream(join(folder, blob_path)));
  const dimensions = isImage(file) && { height: file.height, width: file.width };
  return { blob_path, 'content-type': contentType, filename, size, ...dimensions };
}

export async function exportItem(context: Context, item: Item, folder: string): Promise<void> {
  const { type, fields, leftovers } = await contentOf(context, item);
  const schema = propertiesOf(type);
  const data: Json = { layout: type.layout, language: '', ...leftovers.values };
  for (const [name, value] of Object.entries(fields)) {
    const field = schema[name];
    if (field && isRelationField(field)) continue;
    // Plone's text fields take no null where ours store one for "empty".
    if (value === null) data[name] ??= name === 'description' || name === 'title' ? '' : null;
    else data[name] = field?.widget === 'datetime' ? timeText(value as string) : value;
  }
  for (const [name, path, file] of await blobsOf(context, item)) {
    data[name] = await writeBlob(context.db, folder, path, file);
  }
  const events = (await historyOf(context.db, item)).map((event) => ({
    ...event,
    time: timeText(event.time),
  }));
  Object.assign(data, {
    '@id': urlOf({ ...context, baseUrl: '' }, item) || SITE_PATH,
    '@type': item.type,
    UID: exportedUid(item),
    id: item.path ? item.name : SITE_PATH.slice(1),
    creators: fields.creators ?? (item.creator ? [item.creator] : []),
    created: timeText(item.created),
    modified: timeText(item.modified),
    is_folderish: type.folderish,
    review_state: item.review_state,
    workflow_history: events.length > 0 ? { [WORKFLOW]: events } : {},
  });
  const sorted = Object.entries(data).sort(([one], [other]) => (one < other ? -1 : 1));
  await mkdir(join(folder, exportedUid(item)), { recursive: true });
  await writeJson(
    join(folder, exportedUid(item), 'data.json'),
    valueText(Object.fromEntries(sorted)),
  );
}
