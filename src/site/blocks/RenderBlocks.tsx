import { Fragment } from 'react';
import type { ElementType, ReactElement } from 'react';
import { useLocation } from 'react-router-dom';
import type { Location } from 'history';
import { getBaseUrl } from '../../document/appUrls';
import { getBlocks } from '../../document/blockFields';
import type { BlocksConfig } from '../../registry/types/blocks';
import type { BlockHolder, Content } from '../../registry/types/content';
import { BlockView } from './BlockView';

export interface RenderBlocksProps {
  /** A page, or a container's data. */
  content: BlockHolder | null | undefined;
  /** Which list of `blocks_layout` to show. By default, `items`. */
  region?: string;
  metadata?: Content;
  path?: string;
  location?: Location;
  blocksConfig?: BlocksConfig;
  isContainer?: boolean;
  as?: ElementType;
  blockWrapperTag?: ElementType;
}

export function RenderBlocks(props: RenderBlocksProps): ReactElement | null {
  const { content, as: Outer = Fragment, blockWrapperTag: Wrapper } = props;
  const current = useLocation();
  if (!content) return null;
  const location = props.location ?? current;
  const shared = {
    properties: content,
    metadata: props.metadata,
    path: props.path ?? getBaseUrl(location.pathname),
    location,
    blocksConfig: props.blocksConfig,
    isContainer: props.isContainer,
  };
  return (
    <Outer>
      {getBlocks(content, props.region).map(([id, data]) => {
        // An unfilled cell of a container.
        if (data['@type'] === 'empty') return null;
        const view = <BlockView key={id} id={id} data={data} {...shared} />;
        return Wrapper ? <Wrapper key={id}>{view}</Wrapper> : view;
      })}
    </Outer>
  );
}
