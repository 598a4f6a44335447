import { autoScrollWindowForElements } from '@atlaskit/pragmatic-drag-and-drop-auto-scroll/element';
import { combine } from '@atlaskit/pragmatic-drag-and-drop/combine';
import { dropTargetForElements } from '@atlaskit/pragmatic-drag-and-drop/element/adapter';
import type { ElementDragPayload } from '@atlaskit/pragmatic-drag-and-drop/element/adapter';
import cx from 'classnames';
import { useEffect, useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { isSameValue } from '../../../document/operations/isSameValue';
import { useDraft } from '../../draft/context';
import { moveBlocks, moveRefusal } from '../../draft/moveCommands';
import { gapAt } from '../gapAt';
import type { Gap } from '../gapAt';

/** Makes the whole canvas one drop target, and marks where the dragged blocks would land. */
export function DropIndicator({ canvas }: { canvas: HTMLElement }): ReactElement | null {
  const draft = useDraft();
  const [gap, setGap] = useState<Gap>();

  useEffect(() => {
    const isOurs = ({ source }: { source: ElementDragPayload }): boolean =>
      source.data.draft === draft;
    return combine(
      autoScrollWindowForElements({ canScroll: isOurs }),
      dropTargetForElements({
        element: canvas,
        canDrop: isOurs,
        onDrag({ location }) {
          const next = gapAt(draft, canvas, location.current.input, draft.state.selection.blocks);
          setGap((last) =>
            isSameValue([last?.place, last?.line], [next.place, next.line]) ? last : next,
          );
        },
        onDragLeave: () => setGap(undefined),
        onDrop({ location }) {
          const { blocks } = draft.state.selection;
          setGap(undefined);
          // The event is still on its way down, and text under the pointer would take the focus.
          const once = { capture: true, signal: AbortSignal.timeout(0) };
          canvas.addEventListener('drop', (event) => event.stopPropagation(), once);
          moveBlocks(draft, blocks, gapAt(draft, canvas, location.current.input, blocks).place);
        },
      }),
    );
  }, [canvas, draft]);

  const refusal = useMemo(
    () => gap && moveRefusal(draft, draft.state.selection.blocks, gap.place),
    [draft, gap],
  );
  if (!gap) return null;
  return (
    <div
      className={cx('q-gap q-drop-line', `q-gap-${gap.shape}`, { 'q-gap-refused': refusal })}
      style={gap.line}
    />
  );
}
