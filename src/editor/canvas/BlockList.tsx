import type { ReactElement } from 'react';
import { holderAt, holderPathInside } from '../../document/operations/holders';
import { shownIds } from '../../document/operations/siblings';
import { AddBlockButton } from '../chooser/AddBlockButton';
import { useDraftState } from '../draft/context';
import { BlockFrame } from './BlockFrame';

const NONE: string[] = [];

/** The blocks of a container, or of the page if `parent` is null. Typing does not render it. */
export function BlockList({ parent }: { parent: string | null }): ReactElement {
  const ids = useDraftState(({ page }) => {
    const path = holderPathInside(page, parent);
    return path ? shownIds(holderAt(page, path)) : NONE;
  });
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
