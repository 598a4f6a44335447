import type { Fieldset } from '../../../registry/types/schema';
import { canContain } from '../../content/placement';
import type { RequestContext } from '../../core/context';
import type { Feature, Json } from '../../core/Feature';
import { notFound } from '../../http/errors';
import { json } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { propertiesOf, requiredOf } from '../../schema/ContentType';
import type { ContentType } from '../../schema/ContentType';
import { coreTypes } from '../../schema/coreTypes';

async function list(context: RequestContext): Promise<Json[]> {
  const { site, item, permissions, baseUrl } = context;
  return [...site.types.values()]
    .filter((type) => type.addable)
    .sort((one, other) => one.title.localeCompare(other.title, 'en'))
    .map((type) => {
      const { id, title } = type;
      const addable = permissions.has('add') && canContain(context, item, type);
      return { '@id': `${baseUrl}/@types/${id}`, id, title, addable, immediately_addable: addable };
    });
}

function fieldsetsOf(type: ContentType): Fieldset[] {
  const fieldsets = new Map<string, Fieldset>();
  for (const { fieldset, properties } of type.behaviors) {
    const earlier = fieldsets.get(fieldset.id)?.fields ?? [];
    fieldsets.set(fieldset.id, { ...fieldset, fields: [...earlier, ...Object.keys(properties)] });
  }
  return [...fieldsets.values()];
}

async function readSchema({
  site,
  params,
  baseUrl,
  request,
}: RequestContext): Promise<BackendReply> {
  const type = site.types.get(params.id ?? '');
  if (!type) throw notFound(baseUrl + request.url);
  const schema = {
    type: 'object',
    title: type.title,
    fieldsets: fieldsetsOf(type),
    properties: propertiesOf(type),
    required: requiredOf(type),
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
