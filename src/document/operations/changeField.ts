import type { BlockHolder } from '../../registry/types/content';
import { blocksOf, layoutOf } from '../blockFields';
import { isSameValue } from './isSameValue';
import { shareOutline } from './outline';

export function changeField<Page extends BlockHolder>(
  page: Page,
  name: string,
  value: unknown,
): Page {
  if (isSameValue(page[name], value)) return page;
  const changed = { ...page, [name]: value };
  if (blocksOf(changed) === blocksOf(page) && layoutOf(changed) === layoutOf(page)) {
    shareOutline(page, changed);
  }
  return changed;
}
