import { mayFillIn } from '../../content/adminFields';
import { canContain } from '../../content/placement';
import { urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import type { Feature, Json } from '../../core/Feature';
import { notFound } from '../../http/errors';
import { json } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { coreTypes } from '../../schema/coreTypes';
import { describeSchema } from '../../schema/describeSchema';

async function list(context: RequestContext): Promise<Json[]> {
  const { site, item, permissions, baseUrl } = context;
  return [...site.types.values()]
    .filter((type) => type.addable || canContain(context, item, type))
    .sort((one, other) => one.title.localeCompare(other.title, 'en'))
    .map((type) => {
      const { id, title } = type;
      const addable =
        permissions.has('add') && canContain(context, item, type) && mayFillIn(context, type);
      return { '@id': `${baseUrl}/@types/${id}`, id, title, addable, immediately_addable: addable };
    });
}

async function readSchema(context: RequestContext): Promise<BackendReply> {
  const { site, params, baseUrl, request } = context;
  const type = site.types.get(params.id ?? '');
  if (!type) throw notFound(baseUrl + request.url);
  const schema = {
    ...describeSchema(type.behaviors, urlOf(context, context.item)),
    title: type.title,
    layouts: [type.layout],
  };
  return json(schema, 200, { 'content-type': 'application/json+schema' });
}

export const types: Feature = {
  name: 'types',
  types: coreTypes,
  components: [{ name: 'types', permission: 'authenticated', read: list }],
  endpoints: [
    { method: 'GET', path: '@types/:id', permission: 'authenticated', handle: readSchema },
  ],
};
