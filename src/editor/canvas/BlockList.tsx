import cx from 'classnames';
import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { MAIN_REGION } from '../../document/blockFields';
import { holderPathInside } from '../../document/operations/holders';
import { shownIds } from '../../document/operations/outline';
import { EMPTY, regionFields } from '../../document/regions';
import type { ListProps } from '../../site/blocks/Region';
import { AddBlockButton } from '../chooser/AddBlockButton';
import { blocksConfigOf } from '../draft/containers';
import { useDraft, useDraftState } from '../draft/context';
import { hostedRules } from '../draft/hostedLists';
import { canAddAt } from '../draft/rules';
import { BlockFrame } from './BlockFrame';
import { LongBlockList } from './LongBlockList';
import { RowContext } from './rows';
import { useOpenRegion } from './useOpenRegion';
import { useSteadyWhilePressed } from './useSteadyWhilePressed';

const LONG_FROM = 60;

/** What the container's schema calls a region. Its only list needs no name. */
function useRegionTitle(parent: string | null, region: string): string | undefined {
  const [draft, intl] = [useDraft(), useIntl()];
  return useMemo(() => {
    const data = parent !== null && region !== MAIN_REGION && draft.block(parent);
    if (!data) return undefined;
    const block = blocksConfigOf(draft.state.page, parent)[data['@type']];
    return regionFields(block, data, intl).get(region)?.title;
  }, [draft, intl, parent, region]);
}

/** The blocks of a container, or of the page if `parent` is null. Typing does not render it. */
export function BlockList(props: ListProps): ReactElement {
  const { parent, region = MAIN_REGION, direction, className } = props;
  const draft = useDraft();
  const end = useRef<HTMLDivElement>(null);
  const ids = useDraftState(({ page }) => shownIds(page, holderPathInside(page, parent), region));
  // Decided once, since changing over would mount every block anew.
  const [isLong] = useState(parent === null && ids.length >= LONG_FROM);
  const [isEmpty, isRow] = [ids.length === 0, direction === 'row'];
  const place = { inside: parent, region };
  const wantsEnd = useDraftState(({ page, selection: { blocks } }) => {
    const isOwn = blocks.length < 2 && (blocks[0] ?? null) === parent;
    if (!isEmpty && !isOwn) return false;
    const isUnfilled = !isRow && draft.block(ids.at(-1) ?? '')?.['@type'] === EMPTY;
    return !isUnfilled && canAddAt(page, place);
  });
  const keepsEnd = useSteadyWhilePressed(wantsEnd);
  const offersEnd = isEmpty ? wantsEnd : keepsEnd;
  const title = useRegionTitle(parent, region);
  useOpenRegion(parent, region);

  // The focus went with the page's last block.
  useLayoutEffect(() => {
    if (isEmpty && parent === null && !hostedRules(draft.state.page, null))
      end.current?.querySelector('button')?.focus();
  }, [draft, isEmpty, parent]);

  const blocks = (
    <RowContext.Provider value={isRow}>
      {isLong ? <LongBlockList ids={ids} /> : ids.map((id) => <BlockFrame key={id} id={id} />)}
      {offersEnd && (
        <div ref={end} className="q-tools q-block-list-end">
          <AddBlockButton place={place} />
        </div>
      )}
    </RowContext.Provider>
  );
  if (parent === null) return blocks;
  return (
    <div
      className={cx('q-block-list', { 'q-block-row': isRow }, className)}
      data-holder={parent}
      data-region={region}
      role={title && 'group'}
      aria-label={title}
    >
      {blocks}
    </div>
  );
}
