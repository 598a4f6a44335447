import type { BlockConfig } from '../../registry/types/blocks';

export const searchBlock: BlockConfig = { id: 'search', title: 'Search', restricted: true };
