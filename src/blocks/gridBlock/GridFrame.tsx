import cx from 'classnames';
import type { ReactElement, ReactNode } from 'react';
import { getBlocks } from '../../document/blockFields';
import type { BlockViewProps } from '../../registry/types/blocks';
import './view.css';

const COUNTS = ['one', 'two', 'three', 'four'];

/** What is around the cells, for visitors and in the editor. */
export function GridFrame(props: BlockViewProps & { children: ReactNode }): ReactElement {
  const { data, className, style, children } = props;
  const count = COUNTS[getBlocks(data).length - 1];
  return (
    <div className={cx('block gridBlock', count, className)} style={style}>
      {typeof data.headline === 'string' && data.headline && (
        <h2 className="headline">{data.headline}</h2>
      )}
      {children}
    </div>
  );
}
