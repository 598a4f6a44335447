import cx from 'classnames';
import type { ReactElement } from 'react';
import type { BlockViewProps } from '../../registry/types/blocks';

export function TitleView({
  properties,
  metadata,
  className,
  style,
}: BlockViewProps): ReactElement {
  return (
    <h1 className={cx('documentFirstHeading', className)} style={style}>
      {String((metadata ?? properties).title ?? '')}
    </h1>
  );
}
