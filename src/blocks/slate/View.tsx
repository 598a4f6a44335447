import type { ReactElement } from 'react';
import { anchorOf } from '../../document/anchors';
import type { BlockViewProps } from '../../registry/types/blocks';
import type { SlateNode } from '../../registry/types/content';
import { renderNodes } from '../../site/slate/renderNodes';

export function SlateView(props: BlockViewProps): ReactElement {
  const { id, data, metadata, properties, className, style } = props;
  const attributes = { id: anchorOf(id, data, metadata ?? properties), className, style };
  return <>{renderNodes(data.value as SlateNode[] | undefined, attributes)}</>;
}
