import type { IntlShape } from 'react-intl';
import type { Place } from '../../document/operations/holders';
import { EMPTY } from '../../document/regions';
import { addBlock, createBlock } from '../draft/commands';
import type { Draft } from '../draft/Draft';
import { canRemove, containerAt } from '../draft/rules';
import { isEmptyText } from '../text/model/blockData';

export function addChosen(draft: Draft, type: string, place: Place, intl: IntlShape): void {
  const anchor = 'after' in place ? place.after : undefined;
  const data = anchor ? draft.block(anchor) : undefined;
  // An empty line or cell only marks the spot, so another kind of block takes its place.
  const isMarker = data && (data['@type'] === EMPTY || isEmptyText(data));
  const givesWay = isMarker && canRemove(data) && !data.fixed && data['@type'] !== type;
  const { page } = draft.state;
  const block = createBlock({ '@type': type }, page, intl, containerAt(page, place).blocksConfig);
  addBlock(draft, block, place, givesWay ? anchor : undefined);
}
