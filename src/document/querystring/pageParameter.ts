import type { BlockHolder } from '../../registry/types/content';
import { walkBlocks } from '../walk';

const PAGED = ['listing', 'search'];

export const ownPageParameter = (id: string): string =>
  `page_${id.toLowerCase().replaceAll('-', '_')}`;

/** The URL parameter with a block's page number: `page`, unless several blocks have pages. */
export function pageParameter(page: BlockHolder, id: string): string {
  const paged = walkBlocks(page).filter(({ data }) => PAGED.includes(data['@type']));
  return paged.length > 1 ? ownPageParameter(id) : 'page';
}
