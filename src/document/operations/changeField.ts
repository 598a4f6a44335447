import type { BlockHolder } from '../../registry/types/content';
import { isSameValue } from './isSameValue';

export function changeField<Page extends BlockHolder>(
  page: Page,
  name: string,
  value: unknown,
): Page {
  return isSameValue(page[name], value) ? page : { ...page, [name]: value };
}
