import type { IntlShape } from 'react-intl';
import type { Place } from '../../document/operations/holders';
import { addBlock, createBlock } from '../draft/commands';
import type { Draft } from '../draft/Draft';
import { canRemove } from '../draft/rules';
import { isEmptyText } from '../text/model/blockData';

export function addChosen(draft: Draft, type: string, place: Place, intl: IntlShape): void {
  const anchor = 'after' in place ? place.after : undefined;
  const data = anchor ? draft.block(anchor) : undefined;
  // An empty line only marks the spot, so another kind of block takes its place.
  const givesWay = isEmptyText(data) && canRemove(data) && !data.fixed && data['@type'] !== type;
  const block = createBlock({ '@type': type }, draft.state.page, intl);
  addBlock(draft, block, place, givesWay ? anchor : undefined);
}
