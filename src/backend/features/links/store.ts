import { visibleItems } from '../../access/visibility';
import type { Context } from '../../core/context';
import type { Save } from '../../core/Feature';
import { changeLinks, linksOf } from '../../schema/links/findLinks';
import { objectsOf } from '../../schema/links/objects';
import { pathsDownTo } from '../../storage/tree';
import { keepHidden } from './keepHidden';
import { targetsByPath } from './targets';

export async function storeByUid(context: Context, save: Save): Promise<void> {
  const { type, path, fields } = save;
  await keepHidden(context, save);
  for (const { object } of objectsOf(type, fields)) delete object.image_scales;

  const targets = await targetsByPath(context, visibleItems(context), linksOf(type, fields));
  if (targets.size === 0) return;
  const byUid =
    (start: string) =>
    (url: string): string => {
      const target = targets.get(url);
      return target?.item.path ? `${start}resolveuid/${target.item.uid}${target.suffix}` : url;
    };
  // Listings show a Link's address as it is stored, so that one has to work from any page.
  changeLinks(type, fields, byUid('../'.repeat(pathsDownTo(path).length)), byUid('/'));
}
