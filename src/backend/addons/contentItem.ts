import { Readable } from 'node:stream';
import { walkBlocks } from '../../document/walk';
import { permissionsAt } from '../access/visibility';
import { loadFields } from '../content/storedFields';
import { urlOf } from '../core/context';
import type { Context } from '../core/context';
import { filesOf } from '../media/StoredFile';
import { typeOf } from '../schema/ContentType';
import { readFile } from '../storage/files';
import type { Item } from '../storage/tables';
import type { ContentItem } from './context';

export function contentItem(context: Context, item: Item): ContentItem {
  let permissions: ReturnType<typeof permissionsAt> | undefined;
  return {
    uid: item.uid,
    path: item.path || '/',
    url: urlOf(context, item),
    type: item.type,
    title: item.title,
    can: async (name) => (await (permissions ??= permissionsAt(context, item))).has(name),
    fields: () => loadFields(context, item),
    async blocks() {
      const visits = walkBlocks(await loadFields(context, item));
      return new Map(visits.map(({ id, data }) => [id, data]));
    },
    async file(field) {
      const type = typeOf(context.site.types, item);
      const files = filesOf(type, await loadFields(context, item));
      const file = files.get(field ?? type.primaryField ?? '');
      if (!file) return undefined;
      const { fileId: id, filename, contentType, size } = file;
      // A reply's body is read after the request's transaction has ended.
      const stream = (): Readable =>
        Readable.from(readFile(context.site.storage.reader, id, 0, size), { objectMode: false });
      return { id, filename, contentType, size, stream };
    },
  };
}
