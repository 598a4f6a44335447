import { getBlocks } from '../../document/blockFields';
import type { BlockHolder } from '../../registry/types/content';

/** The `sizes` of a picture that fills a grid's cell, after gridBlock/view.css. Else undefined. */
export function cellSizes(container: BlockHolder | undefined): string | undefined {
  if (container?.['@type'] !== 'gridBlock') return undefined;
  const cells = getBlocks(container).length || 1;
  const share = (whole: number): number => Math.ceil(whole / cells);
  const paired = cells === 4 ? '(max-width: 60rem) 50vw, ' : '';
  return `(max-width: 40rem) 100vw, ${paired}(max-width: 72rem) ${share(100)}vw, ${share(72)}rem`;
}
