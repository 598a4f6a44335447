import type { BlockConfig } from '../../registry/types/blocks';

export const gridBlock: BlockConfig = { id: 'gridBlock', title: 'Grid', restricted: true };
