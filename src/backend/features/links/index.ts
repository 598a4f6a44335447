import { isAbsoluteUrl, stripBase } from '../../../document/urls';
import { visibleItems } from '../../access/visibility';
import { metadataOf } from '../../catalog/indexItem';
import { imageScalesOf } from '../../catalog/summary';
import { urlOf } from '../../core/context';
import type { Context } from '../../core/context';
import type { Feature, Json, Save } from '../../core/Feature';
import { propertiesOf, typeOf } from '../../schema/ContentType';
import type { ContentType } from '../../schema/ContentType';
import { inBatches } from '../../storage/batches';
import type { Item } from '../../storage/tables';
import { pathsDownTo } from '../../storage/tree';
import { linksOf, objectsIn } from './findLinks';

const BY_UID = /^(?:[^?#]*\/)?resolve[uU]id\/([\w-]+)(.*)$/s;

function objectsOfJsonFields(type: ContentType, fields: Json): Json[] {
  return Object.entries(propertiesOf(type)).flatMap(([name, field]) =>
    field.widget === 'json' ? objectsIn(fields[name]) : [],
  );
}

async function findTargets(
  context: Context,
  column: 'path' | 'uid',
  keys: string[],
): Promise<Map<string, Item>> {
  const targets = new Map<string, Item>();
  for (const batch of inBatches(new Set(keys))) {
    const items = await visibleItems(context).selectAll().where(column, 'in', batch).execute();
    for (const item of items) targets.set(item[column], item);
  }
  return targets;
}

function parseInternal(
  { baseUrl, site }: Context,
  url: string,
): { key: string; suffix: string } | undefined {
  const local = stripBase(stripBase(url, baseUrl), site.publicUrl ?? '');
  if (!local.startsWith('/') || isAbsoluteUrl(local)) return undefined;
  const [path = ''] = local.split(/\/@@|[?#]/, 1);
  try {
    const key = decodeURIComponent(path).replace(/\/$/, '');
    return key && !key.includes('\0') ? { key, suffix: local.slice(path.length) } : undefined;
  } catch {
    return undefined;
  }
}

async function storeByUid(context: Context, { type, path, fields }: Save): Promise<void> {
  const objects = objectsOfJsonFields(type, fields);
  for (const object of objects) delete object.image_scales;
  const found = objects.flatMap(linksOf).flatMap((link) => {
    const internal = parseInternal(context, link.url);
    return internal ? { ...link, ...internal } : [];
  });
  const targets = await findTargets(
    context,
    'path',
    found.map(({ key }) => key),
  );
  const up = '../'.repeat(pathsDownTo(path).length);
  for (const { key, suffix, set } of found) {
    const target = targets.get(key);
    if (target) set(`${up}resolveuid/${target.uid}${suffix}`);
  }
}

/** A link to what the reader may not view stays as it is stored, and so does not give away the address. */
async function resolve(context: Context, item: Item, fields: Json): Promise<void> {
  const objects = objectsOfJsonFields(typeOf(context.site.types, item), fields);
  const found = objects.flatMap(linksOf).flatMap((link) => {
    const [, key, suffix = ''] = BY_UID.exec(link.url) ?? [];
    return key ? { ...link, key, suffix } : [];
  });
  const targets = await findTargets(
    context,
    'uid',
    found.map(({ key }) => key),
  );
  for (const { key, suffix, holder, set } of found) {
    const target = targets.get(key);
    if (!target) continue;
    set(urlOf(context, target) + suffix);
    const scales = imageScalesOf(metadataOf(target));
    if (scales) holder.image_scales = scales;
  }
}

export const links: Feature = { name: 'links', hooks: { beforeSave: storeByUid, onRead: resolve } };
