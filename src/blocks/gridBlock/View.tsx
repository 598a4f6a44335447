import type { ReactElement } from 'react';
import { getBlocks } from '../../document/blockFields';
import { blocksConfigInside } from '../../document/containers';
import type { BlockViewProps } from '../../registry/types/blocks';
import type { Content } from '../../registry/types/content';
import { BlockView } from '../../site/blocks/BlockView';
import { GridFrame } from './GridFrame';

export function GridView(props: BlockViewProps): ReactElement | null {
  const { data, path, location, isEditMode } = props;
  const blocksConfig = blocksConfigInside(data, props.blocksConfig);
  const cells = getBlocks(data);
  if (cells.every(([, cell]) => cell['@type'] === 'empty')) return null;
  const metadata = props.metadata ?? (props.properties as Content);
  const shared = { properties: data, metadata, path, location, blocksConfig, isEditMode };
  return (
    <GridFrame {...props}>
      <div className="q-grid">
        {cells.map(([id, cell]) => (
          // An unfilled cell keeps its place.
          <div key={id} className="column">
            {cell['@type'] !== 'empty' && <BlockView {...shared} id={id} data={cell} isContainer />}
          </div>
        ))}
      </div>
    </GridFrame>
  );
}
