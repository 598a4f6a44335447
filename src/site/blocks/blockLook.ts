import type { CSSProperties } from 'react';
import { styleClassNames, styleProperties } from '../../document/styles';
import { config } from '../../registry/config';
import type { BlockData, BlockHolder } from '../../registry/types/content';

interface Options {
  id: string;
  data: BlockData;
  container: BlockHolder;
  isContainer?: boolean;
}

/** The `className` and `style` that a block's view gets. */
export function blockLook({ id, data, container, isContainer }: Options): {
  className?: string;
  style?: CSSProperties;
} {
  const { styleClassNameConverters, styleClassNameExtenders } = config.settings;
  const own = styleClassNames(data.styles, styleClassNameConverters);
  const classNames = styleClassNameExtenders.reduce(
    (names, extend) => extend({ block: id, content: container, data, classNames: names }),
    isContainer ? [...own, 'contained'] : own,
  );
  const style = styleProperties(data.styles);
  for (const { method } of config.getUtilities({ type: 'styleWrapperStyleObjectEnhancer' })) {
    Object.assign(style, method({ data, container }));
  }
  return {
    className: classNames.join(' ') || undefined,
    style: Object.keys(style).length > 0 ? style : undefined,
  };
}
