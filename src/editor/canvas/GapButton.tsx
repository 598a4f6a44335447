import cx from 'classnames';
import plusIcon from 'lucide-static/icons/plus.svg';
import { useEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import { isSameValue } from '../../document/operations/isSameValue';
import { useDraft } from '../draft/context';
import { canAddAt } from '../draft/rules';
import { IconButton } from '../frame/IconButton';
import { usePanels } from '../frame/panels';
import { gapAt } from './gapAt';
import type { Gap } from './gapAt';

const messages = defineMessages({
  add: { id: 'Add block here', defaultMessage: 'Add block here' },
});

const REACH = 8;

/** The one button that follows the mouse to whichever gap between blocks it is over. */
export function GapButton({ canvas }: { canvas: HTMLElement }): ReactElement | null {
  const draft = useDraft();
  const { show } = usePanels();
  const [gap, setGap] = useState<Gap>();

  useEffect(() => {
    const hide = (): void => setGap(undefined);
    function follow(event: PointerEvent): void {
      const target = event.target as Element;
      if (target.closest('.q-gap')) return;
      if (event.pointerType !== 'mouse' || event.buttons || target.closest('.q-tools'))
        return hide();
      const next = gapAt(draft, canvas, event);
      if (next.distance > REACH || 'inside' in next.place || next.shape === 'cell') return hide();
      if (!canAddAt(draft.state.page, next.place)) return hide();
      setGap((last) => (isSameValue(last?.line, next.line) ? last : next));
    }
    const listening = new AbortController();
    canvas.addEventListener('pointermove', follow, { signal: listening.signal });
    canvas.addEventListener('pointerleave', hide, { signal: listening.signal });
    canvas.addEventListener('keydown', hide, { signal: listening.signal });
    return () => listening.abort();
  }, [canvas, draft]);

  if (!gap) return null;
  return (
    <div className={cx('q-gap', `q-gap-${gap.shape}`)} style={gap.line}>
      <IconButton
        label={messages.add}
        icon={plusIcon}
        tabIndex={-1}
        onClick={() => {
          show({ name: 'chooser', place: gap.place });
          setGap(undefined);
        }}
      />
    </div>
  );
}
