import type { IntlShape } from 'react-intl';
import { holderAt, holderPathOf } from '../../document/operations/holders';
import type { Place } from '../../document/operations/holders';
import { config } from '../../registry/config';
import type { Draft } from '../draft/Draft';
import { containerAt } from '../draft/rules';
import { choiceGroups } from './choices';
import type { ChoiceGroup } from './choices';

export function choicesAt(
  draft: Draft,
  place: Place,
  search: string,
  intl: IntlShape,
): ChoiceGroup[] {
  const { page } = draft.state;
  const { blocksConfig, allowedBlocks } = containerAt(page, place);
  return choiceGroups({
    ...draft.ruleContext,
    blocks: { ...config.blocks, blocksConfig },
    allowedBlocks,
    properties: holderAt(page, holderPathOf(page, place) ?? []),
    metadata: page,
    search,
    intl,
  });
}
