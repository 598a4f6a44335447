import type { ComponentType, ReactElement } from 'react';
import { resolveExtensions } from '../../document/extensions/resolve';
import type { ResolvedExtensions } from '../../document/extensions/resolve';
import { config } from '../../registry/config';
import type { BlocksConfig } from '../../registry/types/blocks';
import type { BlockData } from '../../registry/types/content';

interface BlockProps {
  data: BlockData;
  blocksConfig?: BlocksConfig;
}

/** Gives a block's component its `variation`, its `extensions` and the chosen item of each. */
export function withBlockExtensions<Props extends BlockProps>(
  Component: ComponentType<Props & ResolvedExtensions>,
): ComponentType<Props> {
  return function WithBlockExtensions(props: Props): ReactElement {
    const { data, blocksConfig } = props;
    const type = data?.['@type'];
    const block = blocksConfig?.[type] ?? config.blocks.blocksConfig[type];
    return <Component {...Object.assign(resolveExtensions(block, data), props)} />;
  };
}
