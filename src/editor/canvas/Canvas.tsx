import { memo } from 'react';
import type { MouseEvent, ReactElement } from 'react';
import { BlockList } from './BlockList';
import './canvas.css';

function keepLinksStill(event: MouseEvent): void {
  const link = (event.target as Element).closest('a[href]');
  if (event.currentTarget.contains(link)) event.preventDefault();
}

/** The page as it will look, editable in place. Its links lead nowhere. */
export const Canvas = memo(function Canvas(): ReactElement {
  return (
    <div className="q-canvas">
      <div className="q-page" onClickCapture={keepLinksStill}>
        <BlockList parent={null} />
      </div>
    </div>
  );
});
