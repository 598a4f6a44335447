import type { HTMLAttributes, ReactElement } from 'react';
import { anchorOf } from '../../document/anchors';
import type { BlockViewProps } from '../../registry/types/blocks';
import type { SlateNode } from '../../registry/types/content';
import { renderNodes } from '../../site/slate/renderNodes';

interface Props extends BlockViewProps {
  /** Attributes from an add-on that styles blocks. As in Volto, text takes them on itself. */
  styling?: Pick<HTMLAttributes<HTMLElement>, 'id' | 'className' | 'style'>;
}

export function SlateView(props: Props): ReactElement {
  const { id, data, metadata, properties, className, style, styling } = props;
  const attributes = {
    id: styling?.id ?? anchorOf(id, data, metadata ?? properties),
    className: styling?.className ?? className,
    style: styling ? { ...style, ...styling.style } : style,
  };
  return <>{renderNodes(data.value as SlateNode[] | undefined, attributes)}</>;
}
