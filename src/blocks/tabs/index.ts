import type { BlockConfig } from '../../registry/types/blocks';

export const tabsBlock: BlockConfig = { id: 'tabs', title: 'Tabs', restricted: true };
