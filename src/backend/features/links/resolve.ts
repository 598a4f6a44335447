import { isRecord } from '../../../document/guards';
import { permissionsAt } from '../../access/visibility';
import { summarizeAll } from '../../catalog/summarizeAll';
import { urlOf } from '../../core/context';
import type { Context } from '../../core/context';
import type { Json } from '../../core/Feature';
import { propertiesOf, typeOf } from '../../schema/ContentType';
import { removeCopies, TEASER_TEXTS } from '../../schema/links/copies';
import { changeLinks } from '../../schema/links/findLinks';
import type { Item } from '../../storage/tables';
import { survey } from './survey';

/** Those who cannot edit a File have no use for its page, so their links lead to its bytes. */
async function defaultSuffix(context: Context, item: Item): Promise<string> {
  const type = typeOf(context.site.types, item);
  if (propertiesOf(type)[type.primaryField ?? '']?.factory !== 'File') return '';
  return (await permissionsAt(context, item)).has('edit') ? '' : `/@@download/${type.primaryField}`;
}

async function refreshTeaser(
  context: Context,
  teaser: Json,
  item: Item,
  suffix: string,
): Promise<void> {
  const [first, ...others] = [teaser.href].flat();
  const entry = isRecord(first) ? first : {};
  const [summary] = await summarizeAll(context, [item], Object.keys(entry));
  teaser.href = [{ ...entry, ...summary, '@id': urlOf(context, item) + suffix }, ...others];
  if (!teaser.overwrite) for (const key of TEASER_TEXTS) teaser[key] = summary?.[key];
}

/** A link to what the reader may not view stays as it is stored, and so does not give away the address. */
export async function resolveLinks(context: Context, page: Item, fields: Json): Promise<void> {
  const type = typeOf(context.site.types, page);
  const { targets, teasers, teased, hidden } = await survey(context, type, fields);
  removeCopies(hidden);

  for (const { holder, url } of teasers) {
    const target = teased.get(url);
    // Teasers from before this option have texts that were written by hand.
    if (!('overwrite' in holder)) holder.overwrite = true;
    else if (target) await refreshTeaser(context, holder, target.item, target.suffix);
  }

  if (targets.size === 0) return;
  for (const target of targets.values())
    target.suffix ||= await defaultSuffix(context, target.item);
  const items = [...targets.values()].map(({ item }) => item);
  const summaries = await summarizeAll(context, items);
  const summaryOf = new Map([...targets.keys()].map((url, index) => [url, summaries[index]]));
  changeLinks(type, fields, (url, holder) => {
    const target = targets.get(url);
    if (!target) return url;
    const { title, image_scales } = summaryOf.get(url) ?? {};
    if (holder && image_scales)
      holder.image_scales = { ...(holder.image_scales as object), ...image_scales };
    if (holder?.['@id'] === url && holder.title === '') holder.title = title;
    return urlOf(context, target.item) + target.suffix;
  });
}
