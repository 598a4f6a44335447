import cx from 'classnames';
import { memo, useLayoutEffect, useState } from 'react';
import type { MouseEvent, ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { useDraft } from '../draft/context';
import { BlockList } from './BlockList';
import { draftsByCanvas } from './canvases';
import { DropIndicator } from './drag/DropIndicator';
import { GapButton } from './GapButton';
import { handleCanvasKey } from './handleCanvasKey';
import { ListContext } from './listContext';
import { handleSelectionPress } from './selection/handleSelectionPress';
import './canvas.css';
import './containers.css';

function keepLinksStill(event: MouseEvent): void {
  const link = (event.target as Element).closest('a[href]');
  if (event.currentTarget.contains(link)) event.preventDefault();
}

/** The page as it will look, editable in place. Its links lead nowhere. */
export const Canvas = memo(function Canvas({ isInner }: { isInner?: boolean }): ReactElement {
  const draft = useDraft();
  const [canvas, setCanvas] = useState<HTMLElement | null>(null);
  const intl = useIntl();
  useLayoutEffect(() => {
    draft.intl = intl;
    if (canvas) draftsByCanvas.set(canvas, draft);
  }, [canvas, draft, intl]);
  return (
    <div
      ref={setCanvas}
      className={cx('q-canvas', { 'q-canvas-inner': isInner })}
      role="presentation"
      onKeyDown={(event) => handleCanvasKey(draft, event)}
      onMouseDownCapture={(event) => handleSelectionPress(draft, event)}
    >
      <div className="q-page" onClickCapture={keepLinksStill}>
        <ListContext.Provider value={BlockList}>
          <BlockList parent={null} />
        </ListContext.Provider>
      </div>
      {canvas && <GapButton canvas={canvas} />}
      {canvas && <DropIndicator canvas={canvas} />}
    </div>
  );
});
