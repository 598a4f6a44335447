import { isInternalURL } from '../../document/appUrls';
import { isRecord } from '../../document/guards';
import type { ItemSummary } from '../../registry/types/content';
import type { TeaserData } from './schema';

/** The first entry of a link list, or the item that a plain address stands for. */
export function firstLink(links: unknown): ItemSummary | undefined {
  const [first] = [links].flat();
  const link = isRecord(first) ? first : { '@id': first };
  return link['@id'] && typeof link['@id'] === 'string' ? (link as ItemSummary) : undefined;
}

/** The first of the values that is a text with something in it. */
export function firstText(...values: unknown[]): string {
  return values.find((value): value is string => !!value && typeof value === 'string') ?? '';
}

export function textsOf(
  target: ItemSummary | undefined,
): Record<'title' | 'description' | 'head_title', string> {
  return {
    title: firstText(target?.title ?? target?.Title),
    description: firstText(target?.description ?? target?.Description),
    head_title: firstText(target?.head_title),
  };
}

function hasOwnTexts(data: TeaserData): boolean {
  const copied = Object.entries(textsOf(firstLink(data.href)));
  return !!data.overwrite && copied.some(([name, text]) => data[name] && data[name] !== text);
}

/** A teaser with one field changed, and the texts that follow from it. Hand-written ones stay. */
export function changeTeaser(data: TeaserData, name: string, value: unknown): TeaserData {
  const changed = { ...data, [name]: value };
  const target = firstLink(changed.href);
  if (name === 'overwrite' && !value) return { ...changed, ...textsOf(target) };
  if (name !== 'href' || hasOwnTexts(data)) return changed;
  // Another site cannot be followed, so its texts are for the editor to write.
  const overwrite = !!target && !isInternalURL(target['@id']);
  return { ...changed, ...textsOf(target), overwrite };
}
