import { useRef } from 'react';
import type { ReactElement } from 'react';
import { useDraft } from '../draft/context';
import { headOf } from '../draft/selectCommands';
import { BlockFrame } from './BlockFrame';
import { firstStretches, nextStretches } from './stretches';
import { useGrowingList } from './useGrowingList';

/**
 * After each key, React and the browser's layout both visit all siblings of the block that changed.
 * Cut into stretches, a long page costs them little more than a short one.
 */
export function LongBlockList({ ids }: { ids: string[] }): ReactElement {
  const draft = useDraft();
  const stretches = useRef(firstStretches(ids));
  stretches.current = nextStretches(stretches.current, ids, headOf(draft.state.selection));
  const frames: ReactElement[][] = [];
  for (const id of useGrowingList(ids)) {
    (frames[stretches.current.get(id) ?? 0] ??= []).push(<BlockFrame key={id} id={id} />);
  }
  return (
    <>
      {frames.map((stretch, number) => (
        <div key={number} className="q-stretch">
          {stretch}
        </div>
      ))}
    </>
  );
}
