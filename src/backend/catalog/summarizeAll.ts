import type { ItemSummary } from '../../registry/types/content';
import { visibleItems } from '../access/visibility';
import { urlOf } from '../core/context';
import type { Context } from '../core/context';
import { inBatches } from '../storage/batches';
import type { Item } from '../storage/tables';
import { metadataOf } from './indexItem';
import { imageScalesOf, summarize } from './summary';

/** Summaries, each with the picture that its `preview_image_link` names if the reader may view that. */
export async function summarizeAll(
  context: Context,
  items: Item[],
  extra?: string[],
): Promise<ItemSummary[]> {
  const linked = items.map((item) => metadataOf(item).previewLink);
  const pictures = new Map<string | undefined, Item>();
  for (const uids of inBatches(new Set(linked.filter((uid) => uid !== undefined)))) {
    const found = await visibleItems(context).selectAll().where('uid', 'in', uids).execute();
    for (const picture of found) pictures.set(picture.uid, picture);
  }
  return items.map((item, index) => {
    const summary = summarize(context, item, extra);
    const picture = pictures.get(linked[index]);
    const image = picture && imageScalesOf(metadataOf(picture))?.image?.[0];
    if (!image) return summary;
    const preview_image_link = [
      { ...image, base_path: urlOf({ ...context, baseUrl: '' }, picture) },
    ];
    return {
      ...summary,
      ...('hasPreviewImage' in summary && { hasPreviewImage: true }),
      image_field: summary.image_field === 'preview_image' ? 'preview_image' : 'preview_image_link',
      image_scales: { ...summary.image_scales, preview_image_link },
    };
  });
}
