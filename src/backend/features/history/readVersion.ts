import { catalogColumns } from '../../catalog/indexItem';
import { readItem } from '../../content/readItem';
import { urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import { notFound } from '../../http/errors';
import { json } from '../../http/replies';
import { scaledImage } from '../../media/scaledImage';
import { sendFile } from '../../media/sendFile';
import { describeFile, describeImage, filesOf, isImage } from '../../media/StoredFile';
import type { BackendReply } from '../../protocol';
import { typeOf } from '../../schema/ContentType';
import { fieldsAt } from './versions';

export async function readVersion(context: RequestContext): Promise<BackendReply> {
  const { site, item, params } = context;
  if (params.version === 'current') return json(await readItem(context, item));
  const type = typeOf(site.types, item);
  const fields = await fieldsAt(context, params.version);
  const url = `${urlOf(context, item)}/@history/${params.version}`;
  const files = [...filesOf(type, fields)].map(([name, file]) => [
    name,
    describeFile(url, name, file),
  ]);
  const data = await readItem(context, { ...item, ...catalogColumns(type, fields) }, fields);
  return json({ ...data, ...Object.fromEntries(files), version: params.version });
}

/** A file by its field, or an image by the name that `readVersion` gave it. */
export async function sendOldFile(context: RequestContext): Promise<BackendReply> {
  const { site, item, params, baseUrl, request } = context;
  for (const [field, file] of filesOf(
    typeOf(site.types, item),
    await fieldsAt(context, params.version),
  )) {
    if (field === params.field) return sendFile(context, file);
    if (!isImage(file)) continue;
    const info = describeImage(field, file);
    const size = [info, ...Object.values(info.scales)].find(
      ({ download }) => download === `@@images/${params.name}`,
    );
    if (size) return sendFile(context, await scaledImage(context, file, size), { inline: true });
  }
  throw notFound(baseUrl + request.url);
}
