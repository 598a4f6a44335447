import { useLayoutEffect, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { holderPathInside } from '../../document/operations/holders';
import { shownIds } from '../../document/operations/outline';
import { AddBlockButton } from '../chooser/AddBlockButton';
import { useDraft, useDraftState } from '../draft/context';
import { canAddAt } from '../draft/rules';
import { BlockFrame } from './BlockFrame';
import { LongBlockList } from './LongBlockList';

const LONG_FROM = 60;

/** The blocks of a container, or of the page if `parent` is null. Typing does not render it. */
export function BlockList({ parent }: { parent: string | null }): ReactElement {
  const draft = useDraft();
  const end = useRef<HTMLDivElement>(null);
  const ids = useDraftState(({ page }) => shownIds(page, holderPathInside(page, parent)));
  // Decided once, since changing over would mount every block anew.
  const [isLong] = useState(parent === null && ids.length >= LONG_FROM);
  const isEmpty = ids.length === 0;
  const offersEnd = useDraftState(({ page, selection: { blocks } }) => {
    const isOwn = blocks.length < 2 && (blocks[0] ?? null) === parent;
    return (isEmpty || isOwn) && canAddAt(page, { inside: parent });
  });

  useLayoutEffect(() => {
    if (parent === null) return undefined;
    draft.openContainers.add(parent);
    return () => void draft.openContainers.delete(parent);
  }, [draft, parent]);

  // The focus went with the page's last block.
  useLayoutEffect(() => {
    if (isEmpty && parent === null) end.current?.querySelector('button')?.focus();
  }, [isEmpty, parent]);

  return (
    <>
      {isLong ? <LongBlockList ids={ids} /> : ids.map((id) => <BlockFrame key={id} id={id} />)}
      {offersEnd && (
        <div ref={end} className="q-tools q-block-list-end">
          <AddBlockButton place={{ inside: parent }} />
        </div>
      )}
    </>
  );
}
