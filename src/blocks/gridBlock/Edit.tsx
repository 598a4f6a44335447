import type { ReactElement } from 'react';
import { getBlocks } from '../../document/blockFields';
import { BlockList } from '../../editor/canvas/BlockList';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import { BlockSettings } from '../../editor/sidebar/BlockSettings';
import { GridFrame } from './GridFrame';
import { LayoutChooser } from './LayoutChooser';
import './edit.css';

export function GridEdit(props: BlockEditProps): ReactElement {
  return (
    <>
      <GridFrame {...props}>
        {getBlocks(props.data).length > 0 ? (
          <BlockList parent={props.block} direction="row" />
        ) : (
          <LayoutChooser {...props} />
        )}
      </GridFrame>
      <BlockSettings {...props} />
    </>
  );
}
