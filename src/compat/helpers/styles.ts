import type { CSSProperties } from 'react';
import { styleClassNames, styleProperties } from '../../document/styles';
import { config } from '../../registry/config';
import type { ClassNameExtender } from '../../registry/types/config';
import type { BlockData, BlockHolder } from '../../registry/types/content';
import { blockLook } from '../../site/blocks/blockLook';

export function buildStyleClassNamesFromData(styles: unknown, prefix = ''): string[] {
  return styleClassNames(styles, config.settings.styleClassNameConverters, prefix);
}

export const buildStyleClassNamesExtenders: ClassNameExtender = (args) =>
  config.settings.styleClassNameExtenders.reduce(
    (classNames, extend) => extend({ ...args, classNames }),
    args.classNames ?? [],
  );

/** Takes a block or, as older add-ons pass it, the block's `styles`. */
export function buildStyleObjectFromData(
  data: Partial<BlockData> = {},
  prefix = '',
  container: BlockHolder = {},
): CSSProperties {
  if (!data['@type']) return styleProperties(data.styles ?? data, prefix);
  return blockLook({ id: '', data: data as BlockData, container }).style ?? {};
}
