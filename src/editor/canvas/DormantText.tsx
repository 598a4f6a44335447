import { memo } from 'react';
import type { ReactElement } from 'react';
import type { BlockData, SlateNode } from '../../registry/types/content';
import { BlockBoundary } from '../../site/blocks/BlockBoundary';
import { renderNodes } from '../../site/slate/renderNodes';

/** A text block far off screen: plain markup, with none of an edit component's cost. */
export const DormantText = memo(function DormantText({ data }: { data: BlockData }): ReactElement {
  return (
    <BlockBoundary fallback={null}>
      <div className="q-text">{renderNodes(data.value as SlateNode[])}</div>
    </BlockBoundary>
  );
});
