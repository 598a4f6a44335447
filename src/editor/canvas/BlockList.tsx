import type { ReactElement } from 'react';
import { holderPathInside } from '../../document/operations/holders';
import { shownIds } from '../../document/operations/outline';
import { AddBlockButton } from '../chooser/AddBlockButton';
import { useDraftState } from '../draft/context';
import { BlockFrame } from './BlockFrame';

/** The blocks of a container, or of the page if `parent` is null. Typing does not render it. */
export function BlockList({ parent }: { parent: string | null }): ReactElement {
  const ids = useDraftState(({ page }) => shownIds(page, holderPathInside(page, parent)));
  const isIdle = useDraftState(({ selection }) => parent === null && selection.blocks.length === 0);
  return (
    <>
      {ids.map((id) => (
        <BlockFrame key={id} id={id} />
      ))}
      {(ids.length === 0 || isIdle) && (
        <div className="q-tools q-block-list-end">
          <AddBlockButton place={{ inside: parent }} />
        </div>
      )}
    </>
  );
}
