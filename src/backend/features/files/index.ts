import { loadFields } from '../../content/storedFields';
import type { RequestContext } from '../../core/context';
import type { Endpoint, Feature } from '../../core/Feature';
import { notFound } from '../../http/errors';
import type { HttpError } from '../../http/errors';
import { metadataOf } from '../../catalog/indexItem';
import { scaledImage } from '../../media/scaledImage';
import { fitInto, SCALES } from '../../media/scales';
import { sendFile } from '../../media/sendFile';
import { describeImage, filesOf } from '../../media/StoredFile';
import type { BackendReply } from '../../protocol';
import { typeOf } from '../../schema/ContentType';

function missing({ baseUrl, request }: RequestContext): HttpError {
  return notFound(baseUrl + request.url);
}

async function download(context: RequestContext, inline = false): Promise<BackendReply> {
  const type = typeOf(context.site.types, context.item);
  const stored = filesOf(type, await loadFields(context, context.item));
  const file = stored.get(context.params.field ?? type.primaryField ?? '');
  if (!file) throw missing(context);
  return sendFile(context, file, { inline });
}

/** By field and scale, as in `image/preview`, or by lasting name, as in `image-400-<hash>.png`. */
async function showImage(context: RequestContext): Promise<BackendReply> {
  const { name, scale } = context.params;
  for (const [field, image] of Object.entries(metadataOf(context.item).images)) {
    const info = describeImage(field, image);
    const lasting = [info, ...Object.values(info.scales)].find(
      (version) => version.download === `@@images/${name}`,
    );
    const box = scale ? SCALES.get(scale) : ([image.width, image.height] as const);
    const size = field === name && box ? fitInto(image, box) : lasting;
    if (size)
      return sendFile(context, await scaledImage(context, image, size), {
        inline: true,
        immutable: !!lasting,
      });
  }
  throw missing(context);
}

function serve(paths: string[], handle: Endpoint['handle']): Endpoint[] {
  return paths.map((path) => ({ method: 'GET', path, permission: 'view', handle }));
}

export const files: Feature = {
  name: 'files',
  endpoints: [
    ...serve(['@@download', '@@download/:field', '@@download/:field/:filename'], download),
    ...serve(
      ['@@display-file', '@@display-file/:field', '@@display-file/:field/:filename'],
      (context) => download(context, true),
    ),
    ...serve(['@@images/:name', '@@images/:name/:scale'], showImage),
  ],
};
